// Decides whether two expressions are equal, by their values at sample points in the key's domain.
import Decimal from "decimal.js";
import { mapTree, nodesOf, numberTree, type Tree, usesConstant, variablesOf } from "../syntax/tree.ts";
import { COMPLEX } from "./complex.ts";
import { FINE } from "./constant.ts";
import { type Arithmetic, evaluate, NoValue, type Point } from "./evaluate.ts";
import { type Space, samplePoints } from "./points.ts";
import { Reals } from "./real.ts";

export interface Setting extends Space {
  /** Leaves out the points where the answer raises a negative number to a power that is not whole. */
  skipsPowers?: boolean;
  /** For an antiderivative: the variables on which its constant may not depend. */
  moving?: string[];
}

export type Likeness = "equal" | "opposite" | "close" | "partly" | "different";

const COARSE = new Reals(40);
const MAX_POINTS = 36;

/** Functions and fractional powers take far longer than all else. */
function costOf(tree: Tree): number {
  const isSlow = (node: Tree) =>
    node.kind === "call" || (node.kind === "^" && node.args[1].kind !== "number");
  return nodesOf(tree).reduce((sum, node) => sum + (isSlow(node) ? 1 : 0.05), 0);
}

interface Domain {
  points: Point[];
  isComplex: boolean;
}

/** Points where the key has a value. Failing real ones, whole numbers are tried, as for n!, and then complex values. */
export function domainOf(key: Tree, space: Space, wanted: number, others: Tree[] = []): Domain {
  const whole = { ...space, integers: space.variables };
  const attempts: [Space, Arithmetic<unknown>][] = [
    [space, COARSE],
    [whole, COARSE],
    [space, COMPLEX],
    [whole, COMPLEX],
  ];
  for (const [candidates, arithmetic] of attempts.slice(usesConstant(key, "i") ? 2 : 0)) {
    const points: Point[] = [];
    let tries = space.variables.length === 0 ? 1 : Math.min(1500, 100 + 3000 / (1 + costOf(key)));
    for (const point of samplePoints(candidates, [key, ...others])) {
      if (!(evaluate(key, point, arithmetic) instanceof NoValue)) points.push(point);
      if (--tries <= 0 || points.length >= wanted) break;
    }
    if (points.length > 0) return { points, isComplex: arithmetic === COMPLEX };
  }
  return { points: [], isComplex: false };
}

/** A value as its real and imaginary parts. */
type Parts = Decimal[];

function valueAt(tree: Tree, point: Point, reals: Reals | undefined): Parts | NoValue {
  if (reals) {
    const value = evaluate(tree, point, reals);
    return value instanceof NoValue ? value : [value];
  }
  const value = evaluate(tree, point, COMPLEX);
  return value instanceof NoValue ? value : [new Decimal(value.re), new Decimal(value.im)];
}

/** An antiderivative is known by how it changes over a short step, which lets its constant differ across a pole. */
function measured(tree: Tree, point: Point, { moving, integers }: Setting, reals?: Reals): Parts | NoValue {
  const value = valueAt(tree, point, reals);
  if (!moving || value instanceof NoValue) return value;
  const stepped = new Map(point);
  moving.forEach((name, index) => {
    const x = Number(point.get(name));
    const isWhole = integers.includes(name) || Number.isInteger(x);
    stepped.set(name, String(isWhole ? x + 1 + index : x * (1 + 1e-4 * Math.sqrt(index + 1))));
  });
  const next = valueAt(tree, stepped, reals);
  return next instanceof NoValue ? next : next.map((part, index) => part.minus(value[index] ?? 0));
}

const sizeOf = (parts: Parts) => Decimal.max(...parts.map((part) => part.abs()));
const distance = (a: Parts, b: Parts, sign = 1) =>
  sizeOf(a.map((part, index) => part.minus(b[index]?.times(sign) ?? 0)));

/** A generator's floats, such as 0.333333333333333, or 2.2360679775 as `#< x >#` prints it. */
function floatsIn(tree: Tree): string[] {
  const numbers = nodesOf(tree).flatMap((node) => (node.kind === "number" ? [node.text] : []));
  return [...new Set(numbers)].filter(
    (text) => text.includes(".") && /[1-9]\d{8}/.test(text.replace(".", "")),
  );
}

/** How far the key's value can be off, since its floats may have only 12 true digits. */
function floatError(key: Tree, expected: Parts, measure: (tree: Tree) => Parts | NoValue): Decimal {
  const errors = floatsIn(key).map((text) => {
    const nudged = numberTree(String(new Decimal(text).times(1 + 1e-11)));
    const value = measure(
      mapTree(key, (node) => (node.kind === "number" && node.text === text ? nudged : node)),
    );
    return value instanceof NoValue ? 0 : distance(expected, value);
  });
  return Decimal.sum(0, ...errors);
}

/** Undefined where the point tells nothing: one side cannot be computed, or rounding may hide the truth. */
function likenessAt(
  key: Tree,
  typed: Tree,
  point: Point,
  setting: Setting,
  isComplex: boolean,
): Likeness | undefined {
  const measure = (tree: Tree, reals = COARSE) =>
    measured(tree, point, setting, isComplex ? undefined : reals);
  COARSE.tookOddRoot = false;
  COMPLEX.largestTerm = 0;
  const expected = measure(key);
  const isDisputed = COARSE.tookOddRoot;
  const found = measure(typed);
  if (expected instanceof NoValue) return undefined;
  if (found instanceof NoValue) {
    if (found.reason === "power" && setting.skipsPowers) return "equal";
    return (found.reason === "domain" || found.reason === "power") && !isDisputed ? "different" : undefined;
  }
  const gap = distance(expected, found);
  const size = sizeOf(expected);
  if (gap.lte(size.times(isComplex || floatsIn(key).length > 0 ? 1e-9 : 1e-32))) return "equal";
  if (gap.lte(floatError(key, expected, measure))) return "equal";
  if (isComplex) {
    if ((size.isZero() || sizeOf(found).isZero()) && gap.lt(1e-14)) return "equal";
    // An antiderivative's step is one more subtraction.
    const whole = valueAt(typed, point, undefined);
    const largest = Decimal.max(COMPLEX.largestTerm, whole instanceof NoValue ? 0 : sizeOf(whole));
    if (gap.lte(largest.times(1e-14))) return undefined;
  } else {
    // Cancellation can eat many digits. What shrinks when more are used was rounding.
    FINE.largestTerm = Number.NEGATIVE_INFINITY;
    const [a, b] = [measure(key, FINE), measure(typed, FINE)];
    if (Array.isArray(a) && Array.isArray(b) && distance(a, b).lte(gap.times(1e-20))) return "equal";
    if (FINE.largestTerm - gap.e > 65) return undefined;
  }
  if (distance(expected, found, -1).lte(size.times(1e-9))) return "opposite";
  return gap.lte(size.times(0.01)) ? "close" : "different";
}

function compareAtPoints(key: Tree, typed: Tree, setting: Setting): Likeness {
  // Counting work, and not time, keeps the verdict the same on every machine.
  const cost = (costOf(key) + costOf(typed)) * (setting.moving ? 2 : 1);
  const wanted = Math.max(6, Math.min(MAX_POINTS, Math.floor(700 / cost)));
  const { points, isComplex } = domainOf(key, setting, wanted, [typed]);
  const results: Likeness[] = [];
  for (const point of points) {
    const likeness = likenessAt(key, typed, point, setting, isComplex || usesConstant(typed, "i"));
    if (likeness) results.push(likeness);
    // A few misses are enough to choose a hint.
    if (results.filter((result) => result !== "equal").length >= (cost > 50 ? 1 : 4)) break;
  }
  const misses = new Set(results.filter((result) => result !== "equal"));
  if (misses.size === 0)
    return results.length >= points.length / 3 && results.length > 0 ? "equal" : "different";
  if (results.filter((result) => result === "equal").length >= 2) return "partly";
  return misses.size === 1 ? ([...misses][0] ?? "different") : "different";
}

/** The variables in the exponents of those powers whose base may be negative. */
function exponentsIn(tree: Tree): string[] {
  const isSigned = ({ kind }: Tree) => kind !== "number" && kind !== "constant";
  return nodesOf(tree).flatMap((node) =>
    node.kind === "^" && isSigned(node.args[0]) ? variablesOf(node.args[1]) : [],
  );
}

export function compareExpressions(key: Tree, typed: Tree, setting: Setting): Likeness {
  const likeness = compareAtPoints(key, typed, setting);
  const counters = exponentsIn(typed).filter(
    (name) => exponentsIn(key).includes(name) && !setting.integers.includes(name),
  );
  if (likeness === "equal" || counters.length === 0) return likeness;
  // (-1)^n x^n is (-x)^n wherever both have a value, though the first has one only for whole n.
  const isEqual =
    compareAtPoints(key, typed, { ...setting, integers: [...setting.integers, ...counters] }) === "equal" &&
    compareAtPoints(key, typed, { ...setting, skipsPowers: true }) === "equal";
  return isEqual ? "equal" : likeness;
}
