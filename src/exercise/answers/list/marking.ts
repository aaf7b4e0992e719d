import type { AnswerOf } from "../../../model/answer.ts";
import { numberTex } from "../../../model/decimal.ts";
import { typeWords } from "../../../wording/topics.ts";
import { type Keyed, type Marking, Unreadable } from "../contract/marking.ts";
import { accepts, requireFigures, targetOf } from "../number/compare.ts";
import { decimalText, localTex, type TypedNumber } from "../number/read.ts";
import { keyText } from "../number/show.ts";
import { splitOutside } from "../typed-text.ts";
import { judgeMultiple, zeroKey } from "./multiple.ts";
import { orExpressions } from "./or-expressions.ts";
import { judgeEach, readSeveral, unbracketed } from "./several.ts";
import { entriesIn, listTex } from "./spelling.ts";

/** With ±2 as two numbers. */
function spelt(typed: string, answer: AnswerOf<"list">): string {
  const text = entriesIn(typed, answer);
  const separator = text.includes(";") ? "; " : ", ";
  return text.replace(/(?<=^|[,;] ?)(?:±|\+\/?-) ?([^ ;]*[^ ;,])/g, `$1${separator}-$1`);
}

/** The typed numbers, each moved to the place of a key that accepts it. */
function paired(
  answer: Keyed<AnswerOf<"list">>,
  typed: TypedNumber[],
): { numbers: TypedNumber[]; hits: number } {
  const left = [...typed].sort((a, b) => a.value.compare(b.value));
  const targets = answer.key.map((key) => targetOf(key, answer));
  // Serving first the range that ends first never takes a number that another range needs more.
  const byEnd = [...targets].sort((a, b) => a.key.add(a.margin).compare(b.key.add(b.margin)));
  const found = new Map(
    byEnd.map((target) => {
      const index = left.findIndex(({ value }) => accepts(target, value));
      return [target, index < 0 ? undefined : left.splice(index, 1)[0]];
    }),
  );
  const hits = typed.length - left.length;
  return { hits, numbers: targets.flatMap((target) => found.get(target) ?? left.shift() ?? []) };
}

const ofNumbers: Marking<AnswerOf<"list">, TypedNumber[]> = {
  prepare(answer) {
    if (answer.multiple && answer.key?.every((key) => Number(key) === 0)) throw zeroKey();
    return answer;
  },
  following: async (answer, formula) => {
    const found = (await import("../number/follow.ts")).numbersFrom(
      answer,
      answer.key,
      splitOutside(unbracketed(formula), /[,;]/),
    );
    return found && { ...answer, ...found };
  },
  read(answer, typed, lang) {
    const text = spelt(typed, answer);
    const numbers = text === "" ? [] : readSeveral(text, answer.key?.length, lang);
    if (!numbers) throw new Unreadable(typeWords(lang)("notList"));
    for (const number of numbers) requireFigures(number, answer, lang);
    return {
      value: numbers,
      read: numbers.map((number) => number.text).join("; ") || "{}",
      tex: listTex(numbers.map((number) => localTex(number.text, lang))),
      plain: numbers.map(({ value }) => decimalText(value)).join(", "),
    };
  },
  judge(answer, typed, lang) {
    const say = typeWords(lang);
    if (typed.length !== answer.key.length) {
      const isIncomplete = !answer.ordered && typed.length > 0 && paired(answer, typed).hits === typed.length;
      return { credit: 0, message: say(isIncomplete ? "incomplete" : "wrongCount") };
    }
    if (answer.multiple) return judgeMultiple(answer.key, typed, answer, lang);
    if (!answer.ordered) return judgeEach(answer.key, paired(answer, typed).numbers, answer, lang);
    const judgement = judgeEach(answer.key, typed, answer, lang);
    const isJumbled = judgement.credit < 1 && paired(answer, typed).hits === typed.length;
    return isJumbled ? { credit: 0, message: say("wrongOrder") } : judgement;
  },
  show(answer) {
    const texts = answer.key.map((key) => keyText(key, answer));
    return { text: texts.join("; ") || "{}", tex: listTex(texts.map(numberTex)) };
  },
};

export const marking: typeof ofNumbers = {
  ...ofNumbers,
  variant({ of, multiple }) {
    if (!of && !multiple) return undefined;
    return import("./of-expressions.ts").then(({ ofExpressions }) =>
      of ? ofExpressions : orExpressions(ofNumbers, ofExpressions),
    );
  },
};
