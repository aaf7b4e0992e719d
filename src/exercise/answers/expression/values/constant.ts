import type Decimal from "decimal.js";
import type { Tree } from "../syntax/tree.ts";
import { evaluate, NoValue } from "./evaluate.ts";
import { Reals } from "./real.ts";

export const FINE = new Reals(90);

/** The value of an expression without variables, to 90 digits. Undefined where it has no real one. */
export function realOf(tree: Tree): Decimal | undefined {
  const value = evaluate(tree, new Map(), FINE);
  return value instanceof NoValue ? undefined : value;
}
