// Keys of numbers, from a `follow` formula. It is downloaded only when a student needs it.
import type { Numeric, Precision } from "../../../model/answer.ts";
import { isApproximate, toFraction } from "../../../model/decimal.ts";
import { ifReadable } from "../contract/marking.ts";
import { parseExpression } from "../expression/syntax/parse.ts";
import { realOf } from "../expression/values/constant.ts";
import { isInfinite } from "./infinity.ts";

function numberFrom(formula: string): Numeric | undefined {
  const tree = ifReadable(() => parseExpression(formula, { variables: [], isOpen: false, lang: "en" }));
  const value = tree && realOf(tree)?.toSignificantDigits(60);
  if (!value || Math.abs(value.e) > 300) return undefined;
  return value.sd() <= 40 ? value.toFixed() : value.toNumber();
}

/** A key that was not whole allowed 0.1%. The one that follows does too, even if it happens to be whole. */
function marginKept(precision: Precision, keys: Numeric[]): Precision {
  const isDefault = (precision.tolerance ?? precision.decimals ?? precision.figures) === undefined;
  const isWhole = (key: Numeric) => toFraction(key).d === 1n && !isApproximate(key);
  return isDefault && !keys.every(isWhole) ? { tolerance: "0.1", percent: true } : {};
}

export function withNumberFrom<A extends Precision & { key: Numeric }>(
  answer: A,
  formula: string,
): A | undefined {
  const key = numberFrom(formula);
  const old = isInfinite(answer.key) ? [] : [answer.key];
  return key === undefined ? undefined : { ...answer, ...marginKept(answer, old), key };
}

/** The new key of a list, with its margin. `old` are the entries that it had. */
export function numbersFrom(precision: Precision, old: Numeric[], formulas: string[]) {
  const key = formulas.flatMap((formula) => numberFrom(formula) ?? []);
  return key.length === formulas.length ? { ...marginKept(precision, old), key } : undefined;
}
