// Sets of real numbers, as pieces in rising order that neither overlap nor touch.
import Decimal from "decimal.js";
import { nodesOf, type Tree } from "../expression/syntax/tree.ts";

export interface End {
  /** To 90 digits, or infinite. */
  value: Decimal;
  /** As it was written. An infinite end has none. */
  tree?: Tree;
  isClosed: boolean;
}

export type Piece = [from: End, to: End];
export type RealSet = Piece[];

export const LOWEST: End = { value: new Decimal(Number.NEGATIVE_INFINITY), isClosed: false };
export const HIGHEST: End = { value: new Decimal(Number.POSITIVE_INFINITY), isClosed: false };
export const REALS: RealSet = [[LOWEST, HIGHEST]];

const isLiteral = ({ tree }: End) =>
  !tree || nodesOf(tree).every(({ kind }) => kind === "number" || kind === "negative");

/** Numbers are compared exactly. What was computed, such as √8 and 2√2, is equal when 70 digits are. */
export function compareEnds(a: End, b: End): number {
  if (!a.tree || !b.tree || (isLiteral(a) && isLiteral(b))) return a.value.cmp(b.value);
  const size = Decimal.max(a.value.abs(), b.value.abs(), a.value.isZero() || b.value.isZero() ? 1 : 0);
  return a.value.minus(b.value).abs().lte(size.times(1e-70)) ? 0 : a.value.cmp(b.value);
}

export const isPoint = ([from, to]: Piece) => compareEnds(from, to) === 0;

export function unionOf(pieces: Piece[]): RealSet {
  const filled = pieces.filter(
    ([from, to]) => (compareEnds(from, to) || (from.isClosed && to.isClosed ? -1 : 1)) < 0,
  );
  const merged: RealSet = [];
  for (const [from, to] of filled.sort(
    ([a], [b]) => compareEnds(a, b) || Number(b.isClosed) - Number(a.isClosed),
  )) {
    const last = merged.at(-1);
    const gap = last ? compareEnds(from, last[1]) || (from.isClosed || last[1].isClosed ? -1 : 1) : 1;
    if (!last || gap > 0) merged.push([from, to]);
    else if ((compareEnds(to, last[1]) || Number(to.isClosed)) > 0) last[1] = to;
  }
  return merged;
}

export function complementOf(set: RealSet): RealSet {
  const flipped = (end: End): End => ({ ...end, isClosed: end.tree !== undefined && !end.isClosed });
  const starts = [LOWEST, ...set.map(([, to]) => flipped(to))];
  return unionOf(starts.map((start, index) => [start, flipped(set[index]?.[0] ?? HIGHEST)]));
}

export function intersectionOf(a: RealSet, b: RealSet): RealSet {
  return complementOf(unionOf([...complementOf(a), ...complementOf(b)]));
}
