import type { AnswerOf } from "../../../model/answer.ts";
import { numberTex } from "../../../model/decimal.ts";
import { bareMaths } from "../typed-text.ts";
import { judgeNumber, requireFigures, targetOf } from "./compare.ts";
import { orInfinite } from "./or-infinite.ts";
import { decimalText, localTex, readNumber, type TypedNumber } from "./read.ts";
import { keyText, rangeText } from "./show.ts";

export const marking = orInfinite<AnswerOf<"number">, TypedNumber>({
  read(answer, typed, lang) {
    const value = readNumber(bareMaths(typed), lang);
    requireFigures(value, answer, lang);
    const { text } = value;
    return {
      value,
      read: text,
      tex: localTex(text, lang),
      plain: decimalText(value.value),
      formula: value.value.toFraction(),
    };
  },
  judge: (answer, typed, lang) => judgeNumber(targetOf(answer.key, answer), typed, lang),
  show(answer) {
    const text = keyText(answer.key, answer);
    return { text, tex: numberTex(text), range: rangeText(answer.key, answer) };
  },
  following: async (answer, formula) => (await import("./follow.ts")).withNumberFrom(answer, formula),
});
