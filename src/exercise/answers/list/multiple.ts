// Whether typed numbers are a multiple of the key's.
import type Fraction from "fraction.js";
import type { Numeric, Precision } from "../../../model/answer.ts";
import { magnitude, powerOfTen, toFraction } from "../../../model/decimal.ts";
import { Fault } from "../../../model/fault.ts";
import { typeWords } from "../../../wording/topics.ts";
import type { Judgement } from "../contract/marking.ts";
import { halfUnit, larger, targetOf } from "../number/compare.ts";
import type { TypedNumber } from "../number/read.ts";
import { splitOutside } from "../typed-text.ts";
import { unbracketed } from "./several.ts";

const ZERO = toFraction(0);
const sizeOf = (numbers: Fraction[]) => numbers.reduce((most, number) => larger(most, number.abs()), ZERO);

export function zeroKey(): Fault {
  return new Fault("its key is all zeros, and so has no multiples", { badDraw: true });
}

/** Whether one factor, not zero, brings each of `from` to within its margin of `to`. */
function scales(from: Fraction[], to: Fraction[], margins: Fraction[]): boolean {
  const ranges: Fraction[][] = [];
  for (const [index, number] of from.entries()) {
    const [goal = ZERO, margin = ZERO] = [to[index], margins[index]];
    if (number.n === 0n && goal.abs().gt(margin)) return false;
    if (number.n > 0n)
      ranges.push([goal.sub(margin).div(number), goal.add(margin).div(number)].sort((a, b) => a.compare(b)));
  }
  return ranges.every(([least = ZERO]) => ranges.every(([, most = ZERO]) => least.lte(most)));
}

export function judgeMultiple(
  keys: Numeric[],
  typed: TypedNumber[],
  precision: Precision,
  lang: string,
): Judgement {
  const values = typed.map(({ value }) => value);
  if (sizeOf(values).n === 0n) return { credit: 0, message: typeWords(lang)("notZero") };
  const targets = keys.map((key) => targetOf(key, precision));
  const wanted = targets.map(({ key }) => key);
  if (sizeOf(wanted).n === 0n) return { credit: 0 };
  const { decimals, figures } = precision;
  const rounding = (number: Fraction) => {
    const byFigures =
      figures === undefined || number.n === 0n ? ZERO : halfUnit(magnitude(number) - figures + 1);
    return decimals === undefined ? byFigures : larger(byFigures, halfUnit(-decimals));
  };
  // What rounding left of a zero, in a computed vector.
  const noise = sizeOf(wanted).mul(powerOfTen(-12));
  const margins = targets.map(({ key, margin }) =>
    larger(larger(margin, rounding(key)), key.abs().lt(noise) ? noise.mul(key.n > 0n ? 2 : 0) : ZERO),
  );
  // The student may have rounded at a scale of their own, as long as that leaves two digits.
  const own = values.map(rounding);
  const isTelling = sizeOf(own).n > 0n && sizeOf(values).gte(sizeOf(own).mul(20));
  return { credit: Number(scales(values, wanted, margins) || (isTelling && scales(wanted, values, own))) };
}

/** A plain factor before a bracket with several entries, such as the `1/5` of `1/5 [[2, 1], [1, 3]]`, and that bracket. */
export function factorBefore(text: string): [factor: string, rest: string] | undefined {
  const [, factor = "", rest = ""] =
    /^(-?(?:(?:sqrt|√)?\(-?[\d./√]+\)|[\d./√]|\p{L}(?!\p{L}))+) ?\*? ?([([].*[)\]])$/u.exec(text) ?? [];
  const inside = unbracketed(rest);
  const isSeveral = inside !== rest && splitOutside(inside, /[,;]|(?<=\d) (?=-?\d)/).length > 1;
  // R writes a vector as c(1, 2).
  return isSeveral && factor !== "c" ? [factor, rest] : undefined;
}

/** Drops the `^T` after a vector, and before a multiple the `t` of `t(1; 2)`. */
export function withoutScalar(text: string, isMultiple: boolean | undefined): string {
  const upright = text.replace(/(?<=[)\]]) ?(?:\^ ?[({]?[Tt⊤][)}]?|T)$/, "");
  if (!isMultiple) return upright;
  const [factor = "", rest] = factorBefore(upright) ?? [];
  const hasZero = /(?<![\d.])[0.]+(?![\d.])/.test(factor);
  return rest && !hasZero ? rest : upright.replace(/^span ?\{?(\(.*\))\}?$/, "$1");
}
