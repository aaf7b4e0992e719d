// Entries that are expressions, for lists and matrices.
import type { Numeric } from "../../../model/answer.ts";
import { typeWords } from "../../../wording/topics.ts";
import { ifReadable, type Judgement } from "../contract/marking.ts";
import { hintFor, likenessOf } from "../expression/likeness.ts";
import { algebraOf, entryReader, multipleOf, preparedVariables } from "../expression/several.ts";
import { isReadableKey, parseKey } from "../expression/syntax/key-tree.ts";
import { shownTree } from "../expression/syntax/shown.ts";
import type { Tree } from "../expression/syntax/tree.ts";
import { splitOutside } from "../typed-text.ts";
import type { Entries } from "./entries.ts";
import { zeroKey } from "./multiple.ts";
import { allOrNothing } from "./several.ts";

const MOST_SIGNS = 3;

const treesOf = ({ variables = [] }: Entries, keys: Numeric[]) =>
  keys.map((key) => parseKey(String(key), variables));

export function areReadable({ variables = [] }: Entries, keys: string[]): boolean {
  return keys.every((key) => isReadableKey(key, variables));
}

export function preparedFormulas<A extends Entries>(answer: A, keys: Numeric[], mistakes: Numeric[]): A {
  const prepared = { ...answer, ...preparedVariables(answer, keys.map(String)) };
  treesOf(prepared, mistakes);
  if (answer.multiple && multipleOf(prepared, [], treesOf(prepared, keys)) === "zero") throw zeroKey();
  return prepared;
}

/** With `arePaired`, all of an entry's ± take the same sign. Without, each takes both. */
function signed(text: string, arePaired: boolean): string[] {
  const count = text.match(/[±∓]/g)?.length ?? 0;
  if (count === 0) return [text];
  if (arePaired || count > MOST_SIGNS)
    return ["+-", "-+"].map(([plus = "", minus = ""]) => text.replaceAll("±", plus).replaceAll("∓", minus));
  return ["+", "-"].flatMap((sign) => signed(text.replace(/[±∓]/, sign), false));
}

/** The likeliest way to split it is taken, unless another has the `expected` count. Throws `Unreadable`. */
export function formulaReader(answer: Entries, keys: Numeric[] | undefined, lang: string) {
  const read = entryReader(answer, keys?.map(String), lang);
  return (text: string, expected: number | undefined): Tree[] => {
    const plain = text
      .replace(/ ?[;,]$/, "")
      .replace(/\\pm|\+\/-/g, "±")
      .replace(/\\mp|-\/\+/g, "∓");
    const hasMarks = splitOutside(plain, /[;&]/).length > 1;
    // A space parts entries only where no operator is beside it: 1 -x is two, and 1 - x is one.
    const spaces = [
      /(?<![-+*/^±]) (?![*/^]|[-+±] )/,
      /(?<![-+*/^±]|sin|cos|tan|ln|log|exp|sqrt|√) (?![*/^]|[-+±] )/,
    ];
    const splits = (hasMarks ? [/[;&]/] : [/, /, /,(?!\d)|(?<!\d),/, /,/, ...spaces]).map((separator) =>
      splitOutside(plain, separator),
    );
    const ways = [...splits, [plain]].flatMap((pieces) => [
      pieces.flatMap((piece) => signed(piece, true)),
      pieces.flatMap((piece) => signed(piece, false)),
      pieces.flatMap((piece) => signed(piece.replaceAll("+-", "±"), true)),
    ]);
    for (const pieces of ways.filter(({ length }) => length === expected)) {
      const trees = ifReadable(() => pieces.map(read));
      if (trees) return trees;
    }
    const likeliest =
      splits.slice(0, hasMarks ? 1 : 2).find(({ length }) => length > 1) ??
      (plain.includes(",") ? splits[2] : undefined);
    return (likeliest ?? [plain]).flatMap((piece) => signed(piece, true)).map(read);
  };
}

/** How many of the typed entries are among the keys, each key serving once. */
export function countHits(answer: Entries, keys: Numeric[], typed: Tree[]): number {
  const left = treesOf(answer, keys);
  return typed.filter((tree) => {
    const index = left.findIndex((key) => likenessOf(algebraOf(answer), key, tree) === "equal");
    return index >= 0 && left.splice(index, 1);
  }).length;
}

/** Entry by entry, of equally many. */
export function judgeFormulas(answer: Entries, keys: Numeric[], typed: Tree[], lang: string): Judgement {
  const trees = treesOf(answer, keys);
  if (answer.multiple) {
    const ratio = multipleOf(answer, trees, typed);
    return ratio === "zero" ? { credit: 0, message: typeWords(lang)("notZero") } : { credit: ratio ? 1 : 0 };
  }
  const judged = (tree: Tree, index: number): Judgement => {
    const likeness = likenessOf(algebraOf(answer), trees[index] ?? tree, tree);
    return { credit: Number(likeness === "equal"), message: hintFor(likeness, tree, lang) };
  };
  return allOrNothing(typed.map(judged), lang);
}

export function shownFormulas(answer: Entries, keys: Numeric[], lang: string) {
  return treesOf(answer, keys).map((tree) => shownTree(tree, answer.variables ?? [], lang));
}
