// A key for people to read, as text that can be typed back.
import type { Shown } from "../../../../model/answer.ts";
import { ifReadable } from "../../contract/marking.ts";
import { parseExpression } from "./parse.ts";
import { treeTex, treeText } from "./print.ts";
import { tidyTree } from "./tidy.ts";
import { mapTree, type Tree, variablesOf } from "./tree.ts";

/** `2*x*(x - 1)` as `2x(x - 1)`. */
function withImpliedProducts(text: string): string {
  return text.replace(
    /([\p{L}\d_.]+|\))\*(?=(\(|[\p{L}\d_]+))/gu,
    (product, left: string, right: string, at) => {
      if (/^\d/.test(right)) return product;
      const isLetter = (word: string) => /^\p{L}$/u.test(word);
      const isLeftPlain =
        /^[\d.]+$|^\)$/.test(left) || (isLetter(left) && (right === "(" || isLetter(right)));
      // In x^2 y, the space ends the exponent.
      return isLeftPlain && (right === "(" || text[at - 1] !== "^") ? left : `${left} `;
    },
  );
}

/** `-(2*x)` as `-2*x`. */
function withSignInside(tree: Tree): Tree {
  const negative = (node: Tree): Tree =>
    node.kind === "*" || node.kind === "/"
      ? { kind: node.kind, args: [negative(node.args[0]), node.args[1]] }
      : { kind: "negative", args: [node] };
  return mapTree(tree, (node) => (node.kind === "negative" ? negative(node.args[0]) : node));
}

/** `variables` are all that students may type. */
export function shownTree(
  key: Tree,
  variables: string[],
  lang = "en",
): Required<Pick<Shown, "text" | "tex">> {
  const tree = tidyTree(key);
  const explicit = treeText(tree);
  const signed = treeText(withSignInside(tree));
  const implied = withImpliedProducts(signed);
  const dialect = {
    variables: [...new Set([...variables, ...variablesOf(tree)])],
    isOpen: false,
    lang: "en",
  };
  const again = ifReadable(() => treeText(tidyTree(parseExpression(implied, dialect))));
  return { text: again === explicit ? implied : signed, tex: treeTex(tree, lang) };
}
