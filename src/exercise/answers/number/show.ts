import type { Numeric, Precision } from "../../../model/answer.ts";
import {
  isApproximate,
  magnitude,
  powerOfTen,
  toFigures,
  toFixed,
  toFraction,
  toPlain,
  toShort,
} from "../../../model/decimal.ts";
import { accepts, targetOf } from "./compare.ts";

/** The key with the digits that were asked for, or else with enough of them to be accepted. */
export function keyText(numeric: Numeric, precision: Precision): string {
  const target = targetOf(numeric, precision);
  if (precision.figures !== undefined) return toFigures(target.key, precision.figures);
  if (precision.decimals !== undefined) return toFixed(target.key, precision.decimals);
  const isShort = !isApproximate(numeric) && (target.key.d === 1n || toPlain(numeric).length <= 10);
  const isEnough = (text: string) => accepts(target, toFraction(text));
  if (typeof numeric === "string" || (isShort && isEnough(toPlain(numeric)))) return toPlain(numeric);
  const wholeDigits = magnitude(target.key) + 1;
  let figures = wholeDigits <= 9 ? Math.max(6, wholeDigits + 1) : 6;
  while (figures < 17 && !isEnough(toShort(target.key, figures))) figures++;
  return toShort(target.key, figures);
}

/** The values that a tolerance accepts, rounded inwards, for someone who marks on paper. */
export function rangeText(numeric: Numeric, precision: Precision): string | undefined {
  const { key, margin } = targetOf(numeric, precision);
  const isRounded =
    precision.tolerance === undefined && (precision.decimals ?? precision.figures) !== undefined;
  if (isRounded || margin.lte(key.abs().mul(powerOfTen(-10)))) return undefined;
  const step = powerOfTen(magnitude(margin) - 2);
  const ends = [key.sub(margin).div(step).ceil(), key.add(margin).div(step).floor()];
  return ends.map((end) => toShort(end.mul(step), 15)).join(" … ");
}
