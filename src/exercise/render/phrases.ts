// The Markdown that an answer carries, whatever its type.
import type { Answer } from "../../model/answer.ts";

const WORDED = new Set(["label", "feedback", "message"]);
/** An author's own data, in which those names mean nothing. */
const DATA = new Set(["key", "variables", "suite"]);

export function mapPhrases(answer: Answer, change: (phrase: string) => string): Answer {
  const visit = (data: unknown, name = ""): unknown => {
    if (typeof data === "string") return WORDED.has(name) ? change(data) : data;
    if (typeof data !== "object" || data === null || DATA.has(name)) return data;
    if (Array.isArray(data)) return data.map((item) => visit(item));
    return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, visit(item, key)]));
  };
  return visit(answer) as Answer;
}

/** That of an option which is one line of a program. The spaces that pad a number do not count. */
export function indentationOf(phrase: string): string {
  return /^(?: {2,}|\t[ \t]*)(?=[^\s\d$.+−-][^\n]*$)/.exec(phrase)?.[0] ?? "";
}

export function phrasesOf(answer: Answer): string[] {
  const phrases: string[] = [];
  mapPhrases(answer, (phrase) => {
    phrases.push(phrase);
    return phrase;
  });
  return phrases;
}
