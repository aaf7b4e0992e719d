import type { AnswerOf } from "../../../model/answer.ts";
import { LIMITS } from "../../../model/limits.ts";
import { typeWords } from "../../../wording/topics.ts";
import { listText, readOptions } from "../choice/find.ts";
import { type Marking, Unreadable } from "../contract/marking.ts";

export const marking: Marking<AnswerOf<"order">, string[]> = {
  // Its items may be whole paragraphs.
  limit: LIMITS.essayCharacters,
  isBlank: (_, text) => text === "[]",
  read({ options }, typed, lang) {
    const values = readOptions(options, typed, lang).map(({ value }) => value);
    if (values.length !== options.length || new Set(values).size < values.length) {
      throw new Unreadable(typeWords(lang)("notEachOnce"));
    }
    return { value: values, read: listText(values, options) };
  },
  judge({ key }, values, lang) {
    if (key.every((value, index) => values[index] === value)) return { credit: 1 };
    const isReversed = key.length > 2 && key.every((value, index) => values.at(-1 - index) === value);
    return { credit: 0, message: isReversed ? typeWords(lang)("otherWayRound") : undefined };
  },
  show: ({ key, options }) => ({ text: listText(key, options) }),
};
