import type { AnswerOf, Option } from "../../../model/answer.ts";
import { listText, readOptions } from "../choice/find.ts";
import type { Marking } from "../contract/marking.ts";

export const marking: Marking<AnswerOf<"choices">, Option[]> = {
  // Ticking nothing is an answer only where nothing is right.
  isBlank: ({ key }, text) => text === "[]" && key?.length !== 0,
  read({ options }, typed, lang) {
    const named = readOptions(options, typed, lang);
    const picked = options.filter((option) => named.includes(option));
    const values = picked.map(({ value }) => value);
    return { value: picked, read: listText(values, options) };
  },
  judge({ key, options }, picked) {
    const hits = picked.filter(({ value }) => key.includes(value)).length;
    const penalty = (picked.length - hits) / (options.length - key.length || 1);
    const credit = key.length === 0 ? Number(picked.length === 0) : Math.max(0, hits / key.length - penalty);
    return { credit, message: picked.flatMap(({ feedback }) => feedback ?? []).join(" ") };
  },
  show({ key, options }) {
    const inOrder = options.map(({ value }) => value).filter((value) => key.includes(value));
    return { text: listText(inOrder, options) };
  },
};
