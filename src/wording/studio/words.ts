// The studio's words, which are for teachers. Each screen has a file here, and English is the only language so far.
import { PLACEHOLDER } from "../wording.ts";

type Phrase = string | { one: string; other: string };

/** A phrase with two forms follows `{n}`. */
export function words<Key extends string>(phrases: Record<Key, Phrase>) {
  return (key: Key, values: Record<string, string | number> = {}): string => {
    const phrase = phrases[key];
    const form = typeof phrase === "string" ? phrase : Number(values.n) === 1 ? phrase.one : phrase.other;
    return form.replace(PLACEHOLDER, (mark, name) => String(values[name] ?? mark));
  };
}
