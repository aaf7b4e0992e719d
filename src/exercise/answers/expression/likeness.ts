import { answerWords, typeWords } from "../../../wording/topics.ts";
import { settingFor } from "./key.ts";
import { treeText } from "./syntax/print.ts";
import { mapTree, nodesOf, type Tree, usesConstant } from "./syntax/tree.ts";
import type { Algebra } from "./typed.ts";
import { compareExpressions, type Likeness } from "./values/compare.ts";

/**
 * SymPy prints i and e as I and E, so in a key that came as text these may be constants or variables.
 * Where the student has the small letter for the key's capital, the pair is given in both readings.
 */
export function readingsOf(keys: Tree[], typed: Tree[]): [Tree[], Tree[]][] {
  // Only in a power such as E^x is an E likely to be Euler's number.
  const capitals = keys.flatMap(nodesOf).flatMap((node) => {
    if (node.kind === "^" && node.args[1].kind !== "number") return treeText(node.args[0]);
    return node.kind === "variable" && node.name === "I" ? node.name : [];
  });
  const doubtful = (["i", "e"] as const).filter(
    (name) =>
      capitals.includes(name.toUpperCase()) &&
      typed.some((tree) => usesConstant(tree, name)) &&
      !keys.some((tree) => usesConstant(tree, name)),
  );
  const changed = (trees: Tree[], change: (node: Tree) => Tree) => trees.map((tree) => mapTree(tree, change));
  const asConstant = (node: Tree): Tree => {
    const name = doubtful.find((small) => node.kind === "variable" && node.name === small.toUpperCase());
    return name ? { kind: "constant", name } : node;
  };
  const given: [Tree[], Tree[]] = [keys, typed];
  return doubtful.length > 0 ? [given, [changed(keys, asConstant), changed(typed, asConstant)]] : [given];
}

export function likenessOf(algebra: Algebra, key: Tree, typed: Tree): Likeness {
  if (treeText(key) === treeText(typed)) return "equal";
  const found = readingsOf([key], [typed]).map(([[wanted = key], [given = typed]]) =>
    compareExpressions(wanted, given, settingFor(algebra, wanted, given)),
  );
  return found.includes("equal") ? "equal" : (found[0] ?? "different");
}

export function isRounded(typed: Tree): boolean {
  return nodesOf(typed).some((node) => node.kind === "number" && node.text.includes("."));
}

/** A word for a near miss. */
export function hintFor(likeness: Likeness, typed: Tree, lang: string): string | undefined {
  if (likeness === "opposite") return answerWords(lang)("wrongSign");
  if (likeness === "partly") return typeWords(lang)("notEverywhere");
  return likeness === "close" && isRounded(typed) ? typeWords(lang)("beExact") : undefined;
}
