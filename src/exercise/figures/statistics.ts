// The rules by which charts sum data up.
import { mean, quantileSorted, range, sum, tickStep } from "d3-array";
import { Fault } from "../../model/fault.ts";
import { type Pair, rounded } from "./geometry.ts";

export const QUARTILE_RULES = ["halves", "hinges", "linear", "n+1"] as const;
const MOST_BINS = 200;

const ascending = (data: number[]) => data.toSorted((a, b) => a - b);

export function quartilesOf(data: number[], rule: (typeof QUARTILE_RULES)[number]): [number, number, number] {
  const [sorted, n] = [ascending(data), data.length];
  const half = rule === "hinges" ? Math.ceil(n / 2) : Math.floor(n / 2);
  // The first quartile's place among the data, counted from 1.
  const place = { halves: (half + 1) / 2, hinges: (half + 1) / 2, linear: (n + 3) / 4, "n+1": (n + 1) / 4 }[
    rule
  ];
  const share = n > 1 ? (place - 1) / (n - 1) : 0;
  return [share, 0.5, 1 - share].map((p) => rounded(quantileSorted(sorted, p) ?? 0)) as [
    number,
    number,
    number,
  ];
}

/** With `hasOutliers`, the whiskers end at the last values within 1.5 times the box's length from it. */
export function boxOf(data: number[], rule: (typeof QUARTILE_RULES)[number], hasOutliers = false) {
  const [lower, median, upper] = quartilesOf(data, rule);
  const reach = hasOutliers ? 1.5 * (upper - lower) : Infinity;
  const isInside = (x: number) => x >= rounded(lower - reach) && x <= rounded(upper + reach);
  const inside = ascending([...data.filter(isInside), lower, upper]);
  const whiskers = [inside[0], inside.at(-1)] as Pair;
  return { lower, median, upper, whiskers, outliers: data.filter((x) => !isInside(x)) };
}

export interface BinRule {
  /** Their number, or their edges. */
  bins?: number | number[];
  binWidth?: number;
  start?: number;
  closed?: "left" | "right";
}

export function edgesOf(data: number[], { bins, binWidth, start, closed }: BinRule): number[] {
  if (Array.isArray(bins)) return bins;
  const sorted = ascending(data);
  const [least, most] = [sorted[0], sorted.at(-1)] as Pair;
  if (bins && !binWidth) {
    const from = start ?? least;
    return range(bins + 1).map((n) => rounded(from + (n * (most - from || 1)) / bins));
  }
  const width = binWidth ?? (most > least ? tickStep(least, most, Math.ceil(Math.log2(data.length)) + 1) : 1);
  // The edges go on until every value is in a bin by the rule, with no exception at either end.
  const below = (x: number) =>
    closed === "right" ? Math.ceil(rounded(x / width)) - 1 : Math.floor(rounded(x / width));
  const from = start ?? below(least) * width;
  const count = bins ?? Math.max(1, below(most - from) + 1);
  if (count > MOST_BINS)
    throw new Fault(`the histogram has more than the limit of ${MOST_BINS} bins`, {
      hint: "Take wider ones.",
      badDraw: true,
    });
  return range(count + 1).map((n) => rounded(from + n * width));
}

/** A value on the outermost edge is in the bin beside it. One beyond is in none. */
export function countsOf(data: number[], edges: number[], closed: BinRule["closed"]): number[] {
  const last = edges.length - 2;
  return range(last + 1).map((bin) => {
    const [from, to] = edges.slice(bin) as Pair;
    const [hasFrom, hasTo] = closed === "right" ? [bin === 0, true] : [true, bin === last];
    return data.filter((x) => (x > from && x < to) || (hasFrom && x === from) || (hasTo && x === to)).length;
  });
}

/** The least-squares line of y on x. */
export function fittedLine(points: Pair[]): (x: number) => number {
  const [meanX, meanY] = [mean(points, ([x]) => x) ?? 0, mean(points, ([, y]) => y) ?? 0];
  const slope = sum(points, ([x, y]) => (x - meanX) * (y - meanY)) / sum(points, ([x]) => (x - meanX) ** 2);
  return (x) => meanY + slope * (x - meanX);
}
