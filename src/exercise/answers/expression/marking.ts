import type { AnswerOf } from "../../../model/answer.ts";
import { answerWords, typeWords } from "../../../wording/topics.ts";
import { ifReadable } from "../contract/marking.ts";
import { orInfinite } from "../number/or-infinite.ts";
import { bareMaths } from "../typed-text.ts";
import { hasForm } from "./form.ts";
import { prepare } from "./key.ts";
import { hintFor, likenessOf } from "./likeness.ts";
import { isReadableKey, namesFor, parseKey } from "./syntax/key-tree.ts";
import { treeTex, treeText } from "./syntax/print.ts";
import { tidyTree } from "./syntax/tidy.ts";
import type { Tree } from "./syntax/tree.ts";
import { plainText, readerFor, requireShort } from "./typed.ts";

/** `x^2 - 1 = (x - 1)(x + 1)` stands for its right side, as long as its sides are equal. */
function parseTyped(answer: AnswerOf<"expression">, text: string, lang: string): Tree {
  const read = readerFor(answer, lang);
  const sides = text.split("=");
  const [left, right] = (sides.length === 2 && ifReadable(() => sides.map(read))) || [];
  return left && right && likenessOf(answer, left, right) === "equal" ? right : read(text);
}

export const marking = orInfinite<AnswerOf<"expression">, Tree>({
  prepare,
  demands: { form: undefined },
  read(answer, typed, lang) {
    requireShort(typed, answer.key, lang);
    const tree = parseTyped(answer, bareMaths(typed), lang);
    const read = treeText(tree);
    return { value: tree, read, tex: treeTex(tree, lang), plain: plainText(tree), formula: read };
  },
  judge(answer, typed, lang) {
    const { form } = answer;
    const key = parseKey(answer.key, namesFor(answer));
    const likeness = likenessOf(answer, key, typed);
    if (likeness !== "equal") return { credit: 0, message: hintFor(likeness, typed, lang) };
    // A drawn zero can leave a key with fewer factors than it seems to have.
    if (!form || hasForm(form, typed, key) || hasForm(form, typed, tidyTree(key))) return { credit: 1 };
    return { credit: 0, message: typeWords(lang)("wrongForm", { form: answerWords(lang)(form) }) };
  },
  show(answer) {
    const tree = parseKey(answer.key, namesFor(answer));
    return { text: treeText(tree), tex: treeTex(tree, "en") };
  },
  following: async (answer, key) => (isReadableKey(key, namesFor(answer)) ? { ...answer, key } : undefined),
});
