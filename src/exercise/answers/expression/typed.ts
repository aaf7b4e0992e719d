// Reads what a student typed as an expression. Equations, lists and matrices read their parts here too.
import type { AnswerOf } from "../../../model/answer.ts";
import { LIMITS } from "../../../model/limits.ts";
import { answerWords } from "../../../wording/topics.ts";
import { ifReadable, Unreadable } from "../contract/marking.ts";
import { namesFor, parseKey } from "./syntax/key-tree.ts";
import { parseExpression } from "./syntax/parse.ts";
import { treeText } from "./syntax/print.ts";
import { type Tree, usesConstant } from "./syntax/tree.ts";

/** An expression's key, with what is assumed about its variables. */
export type Algebra = Pick<
  AnswerOf<"expression">,
  "key" | "variables" | "symbols" | "positive" | "integers"
> & {
  constant?: boolean;
};

export function requireShort(typed: string, key: string | undefined, lang: string): void {
  const limit = Math.max(LIMITS.expressionCharacters, 2 * (key?.length ?? 0));
  if (typed.length > limit) throw new Unreadable(answerWords(lang)("tooLong", { limit }));
}

/** A few spellings mean two things. The one that fits the key's kind of formula is taken, and the echo shows it. */
function preferences(algebra: Algebra) {
  if (algebra.key === undefined) return {};
  const tree = parseKey(algebra.key, namesFor(algebra));
  const key = treeText(tree);
  return {
    prefersEuler: /\be\b(?!\^\D)|exp\(-?\d+\)/.test(key) && !/\dE-?\d/.test(key),
    prefersProduct: !key.includes("arc"),
    isComplex: usesConstant(tree, "i"),
  };
}

/** It takes tidied text, and throws `Unreadable`. */
export function readerFor(algebra: Algebra, lang: string): (text: string) => Tree {
  const dialect = { variables: namesFor(algebra), ...preferences(algebra), lang };
  const parse = (source: string, isOpen: boolean) => parseExpression(source, { ...dialect, isOpen });
  return (text) => {
    if (algebra.variables.length > 0) return parse(text, false);
    if (algebra.key === undefined) return parse(text, true);
    // A key that came out constant for this seed must not make x unreadable.
    // But a reading without variables goes first, as for Ln(2), 2Pi and 3 x 10^8.
    return (
      ifReadable(() => parse(text.replace(/(?<=\d) ?[xX] ?(?=10 ?\^)/g, "*"), false)) ?? parse(text, true)
    );
  };
}

/** A spelling that Python and R both read. */
export function plainText(tree: Tree): string {
  return treeText(tree)
    .replaceAll("^", "**")
    .replace(/\bln\(/g, "log(")
    .replace(/\barc(?=\w+\()/g, "a");
}
