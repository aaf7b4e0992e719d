// Moodle takes a value and a tolerance, keeps 14 figures of each, and widens the tolerance by 1e-14 of the value.
import type Fraction from "fraction.js";
import type { Credited, Range } from "../../exercise/answers/portable.ts";
import { powerOfTen, toFraction, toShort } from "../../model/decimal.ts";
import { middleOf, rangeObstacle, roundedUp } from "../questions/ranges.ts";

export interface Tolerated extends Credited {
  value: string;
  tolerance: string;
}

const FIGURES = 14;
/** Moodle adds this to every tolerance, so it would take 0 for Planck's constant. */
const LEAST_SLACK = powerOfTen(-28);

function sizeOf({ least, most }: Range): Fraction {
  return least.abs().gt(most.abs()) ? least.abs() : most.abs();
}

function isTiny(range: Range): boolean {
  const size = sizeOf(range);
  return size.n > 0n && size.lt(powerOfTen(-14)) && range.most.sub(range.least).lt(LEAST_SLACK.mul(1e5));
}

export function numberObstacle(ranges: Range[]): string | undefined {
  const [key, ...others] = ranges.filter(({ credit }) => credit > 0);
  if (key && isTiny(key) && (others.length > 0 || sizeOf(key).lt(powerOfTen(-36))))
    return "its key is too small for Moodle to tell from zero";
  return key && rangeObstacle(key, FIGURES - 1);
}

function tolerated(range: Range): Tolerated {
  const value = toShort(middleOf(range), FIGURES);
  const [below, above] = [toFraction(value).sub(range.least), range.most.sub(toFraction(value))];
  const tolerance = roundedUp(below.gt(above) ? below : above, FIGURES);
  return { value, tolerance, credit: range.credit, feedback: range.feedback };
}

/** The first answer that fits counts. So for a tiny key, two wrong ones come first, whose slack ends where it starts. */
export function numberAnswers(ranges: Range[]): Tolerated[] {
  const [key] = ranges;
  if (!key || !isTiny(key)) return ranges.map(tolerated);
  const reach = LEAST_SLACK.add(sizeOf(key).add(LEAST_SLACK).mul(powerOfTen(-13)));
  const guards = [key.least.sub(reach), key.most.add(reach)];
  return [...guards.map((x) => ({ value: toShort(x, FIGURES), tolerance: "0", credit: 0 })), tolerated(key)];
}
