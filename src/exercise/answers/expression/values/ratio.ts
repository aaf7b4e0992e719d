// Whether some expressions are one constant multiple of others.
import Decimal from "decimal.js";
import { numberTree, type Tree } from "../syntax/tree.ts";
import { compareExpressions, domainOf, type Setting } from "./compare.ts";
import { COMPLEX } from "./complex.ts";
import { FINE } from "./constant.ts";
import { evaluate, NoValue, type Point } from "./evaluate.ts";

/** The factor's sign, where there is one. A complex factor has none. */
export type Ratio = "positive" | "negative" | "complex" | "zero" | undefined;

const ZERO = numberTree("0");
const times = (a: Tree, b: Tree): Tree => ({ kind: "*", args: [a, b] });

export function isZero(tree: Tree, setting: Setting): boolean {
  // Compared with 0 itself, the rounding in a sum would count as a value.
  const [left, right] = tree.kind === "-" ? tree.args : [tree, ZERO];
  return compareExpressions(left, right, setting) === "equal";
}

/** Undefined where the quotient has no value, or is only what rounding left. */
function factorAt(top: Tree, bottom: Tree, point: Point): { factor: Tree; ratio: Ratio } | undefined {
  const [above, below] = [top, bottom].map((tree) => evaluate(tree, point, FINE));
  if (above instanceof Decimal && below instanceof Decimal) {
    if (above.isZero() || below.isZero()) return undefined;
    const factor = above.div(below);
    return { factor: numberTree(factor.toString()), ratio: factor.isNegative() ? "negative" : "positive" };
  }
  const z = evaluate({ kind: "/", args: [top, bottom] }, point, COMPLEX);
  if (z instanceof NoValue || z.isZero()) return undefined;
  const imaginary = times(numberTree(String(z.im)), { kind: "constant", name: "i" });
  return { factor: { kind: "+", args: [numberTree(String(z.re)), imaginary] }, ratio: "complex" };
}

/** The factor is taken at one point, and then must hold at all that `compareExpressions` tries. */
export function ratioOf(keys: Tree[], typed: Tree[], setting: Setting): Ratio {
  if (typed.every((tree) => isZero(tree, setting))) return "zero";
  const lead = keys.findIndex((tree) => !isZero(tree, setting));
  const [key, own] = [keys[lead], typed[lead]];
  if (!key || !own) return undefined;
  for (const point of domainOf(key, setting, 8).points) {
    const found = factorAt(key, own, point);
    if (!found) continue;
    const holds = (tree: Tree, index: number) =>
      compareExpressions(tree, times(found.factor, typed[index] ?? ZERO), setting) === "equal";
    return keys.every(holds) ? found.ratio : undefined;
  }
  return undefined;
}
