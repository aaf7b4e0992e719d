// Just enough exact algebra to tell whether something still factors or cancels.
import type Fraction from "fraction.js";
import { toFraction } from "../../../model/decimal.ts";
import { treeText } from "./syntax/print.ts";
import type { Tree } from "./syntax/tree.ts";

/** Coefficients from the constant term up. Zero has none. */
export type Polynomial = Fraction[];

const ZERO = toFraction(0);
const MAX_DEGREE = 24;
const MAX_COEFFICIENT = 10n ** 40n;

function trimmed(terms: Polynomial): Polynomial {
  return terms.slice(0, terms.findLastIndex(({ n }) => n !== 0n) + 1);
}

function sum(a: Polynomial, b: Polynomial, sign: number): Polynomial {
  const length = Math.max(a.length, b.length);
  return trimmed(Array.from({ length }, (_, power) => (a[power] ?? ZERO).add((b[power] ?? ZERO).mul(sign))));
}

function product(a: Polynomial, b: Polynomial): Polynomial {
  const shifted = a.map((factor, power) => [
    ...Array(power).fill(ZERO),
    ...b.map((term) => term.mul(factor)),
  ]);
  return shifted.reduce((total, terms) => sum(total, terms, 1), []);
}

export function wholeExponent(tree: Tree): number | undefined {
  const [, exponent] = tree.kind === "^" ? tree.args : [];
  return exponent?.kind === "number" && /^\d+$/.test(exponent.text) ? Number(exponent.text) : undefined;
}

/** What a polynomial is built with. Anything else, such as sin(x), counts as one more unknown. */
function partsOf(tree: Tree): Tree[] | undefined {
  if (tree.kind === "^") return wholeExponent(tree) === undefined ? undefined : [tree.args[0]];
  if (tree.kind === "/") return tree.args[1].kind === "number" ? tree.args : undefined;
  return tree.kind === "number" ? [] : "args" in tree && tree.kind !== "call" ? tree.args : undefined;
}

export function unknownsOf(tree: Tree): string[] {
  return [...new Set(partsOf(tree)?.flatMap(unknownsOf) ?? [treeText(tree)])];
}

/** As a polynomial in `main`, with numbers for the other unknowns. Undefined when it grows too large. */
function polynomialOf(
  tree: Tree,
  main: string,
  standIn: (unknown: string) => number,
): Polynomial | undefined {
  const parts = partsOf(tree)?.map((part) => polynomialOf(part, main, standIn));
  if (!parts) return treeText(tree) === main ? [ZERO, toFraction(1)] : [toFraction(standIn(treeText(tree)))];
  const [a = [], b = []] = parts;
  const exponent = wholeExponent(tree) ?? 0;
  if (parts.includes(undefined) || exponent > MAX_DEGREE || exponent * (a.length - 1) > MAX_DEGREE)
    return undefined;
  const build = () => {
    if (tree.kind === "number") return trimmed([toFraction(tree.text)]);
    if (tree.kind === "negative") return sum([], a, -1);
    if (tree.kind === "^")
      return Array<Polynomial>(exponent)
        .fill(a)
        .reduce(product, [toFraction(1)]);
    if (tree.kind === "/") return b[0] && product(a, [b[0].inverse()]);
    return tree.kind === "*" ? product(a, b) : sum(a, b, tree.kind === "+" ? 1 : -1);
  };
  const terms = build();
  const isSmall = terms?.every(({ n, d }) => n < MAX_COEFFICIENT && d < MAX_COEFFICIENT);
  return isSmall && terms && terms.length <= MAX_DEGREE + 1 ? terms : undefined;
}

/** The trees as polynomials in `main`, for several values of the other unknowns. What holds for all is no accident. */
export function slicesOf(trees: Tree[], main: string): Polynomial[][] {
  const unknowns = [...new Set(trees.flatMap(unknownsOf))];
  const slices = [0, 1, 2, 3].map((slice) => {
    // Cubes modulo 29 are small and all differ, and no simple sum of them vanishes in every slice.
    const standIn = (unknown: string) => 3 + ((4 * unknowns.indexOf(unknown) + slice + 1) ** 3 % 29);
    return trees.flatMap((tree) => [polynomialOf(tree, main, standIn) ?? []]);
  });
  return slices.every((slice) => slice.every(({ length }) => length > 0)) ? slices : [];
}

/** Whether all coefficients are whole, and share a factor. */
export function haveCommonNumber(polynomials: Polynomial[]): boolean {
  const terms = polynomials.flat();
  return terms.every(({ d }) => d === 1n) && terms.reduce((a, b) => a.gcd(b), ZERO).gt(1);
}

export function haveCommonRoot([a = [], b = []]: Polynomial[]): boolean {
  let [larger, smaller] = [a, b];
  while (smaller.length > 0) {
    const lead = smaller.at(-1) ?? ZERO;
    while (larger.length >= smaller.length) {
      const step = [...Array(larger.length - smaller.length).fill(ZERO), (larger.at(-1) ?? ZERO).div(lead)];
      larger = sum(larger, product(step, smaller), -1);
    }
    if (larger.some(({ n }) => n > MAX_COEFFICIENT ** 10n)) return false;
    [larger, smaller] = [smaller, larger];
  }
  return larger.length > 1;
}

function divisors(number: Fraction): number[] {
  const found: number[] = [];
  const size = Number(number.n);
  for (let divisor = 1; divisor * divisor <= size && size < 1e9 && found.length < 60; divisor++) {
    if (size % divisor === 0) found.push(divisor, size / divisor);
  }
  return found;
}

/** Whether a linear factor with rational coefficients can be split off, leaving more than a number. */
export function splits(terms: Polynomial): boolean {
  if (terms.length < 3) return false;
  const content = terms.reduce((a, b) => a.gcd(b), ZERO);
  const whole = terms.map((term) => term.div(content));
  const isRoot = (top: bigint, bottom: bigint) =>
    whole.reduce(
      (total, { s, n }, power) =>
        total + s * n * top ** BigInt(power) * bottom ** BigInt(whole.length - power),
      0n,
    ) === 0n;
  const bottoms = divisors(whole.at(-1) ?? ZERO).map(BigInt);
  const tops = [0n, ...divisors(whole[0] ?? ZERO).map(BigInt)];
  return tops.some((top) => bottoms.some((bottom) => isRoot(top, bottom) || isRoot(-top, bottom)));
}
