import type { AnswerOf } from "../../../model/answer.ts";
import { LIMITS } from "../../../model/limits.ts";
import { typeWords } from "../../../wording/topics.ts";
import type { Marking } from "../contract/marking.ts";
import { trimmed } from "./lines.ts";

/** Undoes what a phone's keyboard does unasked. */
function linesOf(text: string): string[] {
  const plain = text
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/[‘’‚]/g, "'")
    .replace(/[“”„]/g, '"');
  return trimmed(plain).split("\n");
}

/** The Tab key leaves the field, so any white space stands for a printed tab. */
function isSameLine(wanted: string, typed: string): boolean {
  const spaced = (line: string) => line.replace(/[ \t]+/g, " ");
  return wanted.includes("\t") ? spaced(wanted) === spaced(typed) : wanted === typed;
}

export const marking: Marking<AnswerOf<"output">, string> = {
  limit: LIMITS.essayCharacters,
  read: (_, typed) => ({ value: typed, read: trimmed(typed) }),
  judge({ key }, typed, lang) {
    const [wanted, given] = [linesOf(key), linesOf(typed)];
    if (wanted.length === given.length && wanted.every((line, at) => isSameLine(line, given[at] ?? "")))
      return { credit: 1 };
    const bare = (lines: string[]) => lines.join("").replace(/\s/g, "");
    return { credit: 0, message: bare(wanted) === bare(given) ? typeWords(lang)("whiteSpace") : undefined };
  },
  show: ({ key }) => ({ text: key }),
};
