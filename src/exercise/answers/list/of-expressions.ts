import type { AnswerOf } from "../../../model/answer.ts";
import { typeWords } from "../../../wording/topics.ts";
import type { Marking } from "../contract/marking.ts";
import { isRounded } from "../expression/likeness.ts";
import { treeTex, treeText } from "../expression/syntax/print.ts";
import type { Tree } from "../expression/syntax/tree.ts";
import { plainText, requireShort } from "../expression/typed.ts";
import { splitOutside } from "../typed-text.ts";
import {
  areReadable,
  countHits,
  formulaReader,
  judgeFormulas,
  preparedFormulas,
  shownFormulas,
} from "./formulas.ts";
import { unbracketed } from "./several.ts";
import { entriesIn, listTex } from "./spelling.ts";

export const ofExpressions: Marking<AnswerOf<"list">, Tree[]> = {
  prepare: (answer) =>
    answer.key
      ? preparedFormulas(answer, answer.key, answer.mistakes?.flatMap(({ key }) => key) ?? [])
      : answer,
  read(answer, typed, lang) {
    requireShort(typed, answer.key?.join("; "), lang);
    const text = entriesIn(typed, answer);
    const trees = text === "" ? [] : formulaReader(answer, answer.key, lang)(text, answer.key?.length);
    return {
      value: trees,
      read: trees.map(treeText).join("; ") || "{}",
      tex: listTex(trees.map((tree) => treeTex(tree, lang))),
      plain: trees.map(plainText).join(", "),
    };
  },
  judge(answer, typed, lang) {
    const say = typeWords(lang);
    const { key, ordered, multiple } = answer;
    const hits = () => countHits(answer, key, typed);
    if (typed.length !== key.length) {
      const isIncomplete =
        !ordered && typed.length > 0 && typed.length < key.length && hits() === typed.length;
      return { credit: 0, message: say(isIncomplete ? "incomplete" : "wrongCount") };
    }
    const inOrder = ordered ? judgeFormulas(answer, key, typed, lang) : undefined;
    if (inOrder && (inOrder.credit === 1 || multiple)) return inOrder;
    const right = hits();
    if (right === key.length) return ordered ? { credit: 0, message: say("wrongOrder") } : { credit: 1 };
    if (inOrder) return inOrder;
    const count = right > 0 ? say("someRight", { right, all: key.length }) : "";
    return { credit: 0, message: [count, typed.some(isRounded) ? say("noRounding") : ""].join(" ").trim() };
  },
  show(answer, lang) {
    const shown = shownFormulas(answer, answer.key, lang);
    return {
      text: shown.map(({ text }) => text).join("; ") || "{}",
      tex: listTex(shown.map(({ tex }) => tex)),
    };
  },
  async following(answer, formula) {
    const key = splitOutside(unbracketed(formula), /[,;]/);
    return areReadable(answer, key) ? { ...answer, key } : undefined;
  },
};
