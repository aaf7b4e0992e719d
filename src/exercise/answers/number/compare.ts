import type Fraction from "fraction.js";
import type { Numeric, Precision } from "../../../model/answer.ts";
import { isApproximate, magnitude, powerOfTen, toFraction } from "../../../model/decimal.ts";
import { answerWords, typeWords } from "../../../wording/topics.ts";
import { type Judgement, Unreadable } from "../contract/marking.ts";
import type { TypedNumber } from "./read.ts";

/** What a typed number is compared with. */
export interface Target {
  key: Fraction;
  /** How far from the key an answer may be. */
  margin: Fraction;
  figures?: number;
}

/** Covers the digits of a float that mean nothing. It is relative, so tiny keys stay strict. */
const FLOAT_SLACK = powerOfTen(-11);

export function halfUnit(place: number): Fraction {
  return powerOfTen(place).div(2);
}

export function larger(a: Fraction, b: Fraction): Fraction {
  return a.gt(b) ? a : b;
}

export function targetOf(numeric: Numeric, { tolerance, percent, decimals, figures }: Precision): Target {
  const key = toFraction(numeric);
  const size = key.abs();
  let margin = toFraction(tolerance ?? 0);
  if (percent) margin = margin.mul(size).div(100);
  if (decimals !== undefined) margin = larger(margin, halfUnit(-decimals));
  const isWhole = key.d === 1n && !isApproximate(numeric);
  if ((tolerance ?? decimals ?? figures) === undefined && !isWhole) margin = size.div(1000);
  if (!isApproximate(numeric)) return { key, margin, figures };
  // On a large key, the slack must not outgrow a margin that the float can well resolve.
  const slack = size.mul(FLOAT_SLACK);
  const capped = larger(margin.div(1000), size.mul(powerOfTen(-15)));
  return { key, margin: margin.add(margin.n > 0n && capped.lt(slack) ? capped : slack), figures };
}

export function accepts({ key, margin, figures }: Target, value: Fraction): boolean {
  const distance = value.sub(key).abs();
  if (distance.lte(margin)) return true;
  if (figures === undefined || key.n === 0n || value.n === 0n) return false;
  // Beside a power of ten the finer place counts: 9.96 is not 10.0 to three figures.
  return distance.lte(halfUnit(Math.min(magnitude(key), magnitude(value)) - figures + 1));
}

export function wantsFigures(n: number, lang: string): string {
  return answerWords(lang)(n === 1 ? "toFigure" : "toFigures", { n });
}

/** The count is refused whatever the value, so the message tells nothing about the key. */
export function requireFigures(typed: TypedNumber, { figures }: Precision, lang: string): void {
  const [least, most] = typed.figures ?? [0, 0];
  if (figures === undefined || (least <= figures && figures <= most)) return;
  throw new Unreadable(answerWords(lang)("figureCount", { wanted: wantsFigures(figures, lang) }));
}

function nearMiss(target: Target, { value, place, figures }: TypedNumber) {
  const { key, margin } = target;
  if (value.n === 0n || key.n === 0n) return undefined;
  if (accepts(target, value.neg())) return "wrongSign";
  const shift = magnitude(key) - magnitude(value);
  const isShifted = (power: number) => power !== 0 && accepts(target, value.mul(powerOfTen(power)));
  if ([shift - 1, shift, shift + 1].some(isShifted)) return "powerOfTen";
  if (place === undefined || (place >= 0 && (figures?.[0] ?? 0) < 2)) return undefined;
  const distance = value.sub(key).abs();
  // 0.05 rounds to 0.1, but that is twice as much.
  if (distance.mul(8).gt(key.abs())) return undefined;
  if (distance.lte(halfUnit(place))) return "moreDigits";
  return distance.lt(powerOfTen(place)) && margin.n > 0n ? "rounding" : undefined;
}

export function judgeNumber(target: Target, typed: TypedNumber, lang: string): Judgement {
  if (accepts(target, typed.value)) return { credit: 1 };
  const say = answerWords(lang);
  if (typed.mayBeGrouped && accepts(target, typed.value.mul(1000)))
    return { credit: 1, message: say("readAsThousands") };
  // The text may have asked for a percentage, and then "25%" is no mistake.
  if (typed.percent && accepts(target, typed.value.mul(100))) {
    throw new Unreadable(say("leaveOut", { text: "%" }));
  }
  const hint = nearMiss(target, typed);
  // No count of digits gives 1/3.
  const isEndless = target.margin.n === 0n && 10n ** 60n % target.key.d !== 0n;
  return {
    credit: 0,
    message: hint === "moreDigits" && isEndless ? typeWords(lang)("beExact") : hint && say(hint),
  };
}
