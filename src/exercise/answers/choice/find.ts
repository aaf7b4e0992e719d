import type { Option } from "../../../model/answer.ts";
import { answerWords } from "../../../wording/topics.ts";
import { ifReadable, Unreadable } from "../contract/marking.ts";
import { parseNumber } from "../number/read.ts";
import { excerpt, tidyMaths, tidyText } from "../typed-text.ts";

/** The one option that a text names: by its value, or else by a looser spelling of its value or label. */
export function findOption<O extends Option>(options: O[], text: string): O | undefined {
  const loose = (spelling: string) => tidyText(spelling).toLowerCase();
  // An option may well be 0/0.
  const numberIn = (spelling: string) => ifReadable(() => parseNumber(tidyMaths(spelling), "en"))?.value;
  const number = numberIn(text);
  const tests: ((option: O) => unknown)[] = [
    ({ value }) => value === text,
    ({ value }) => value.trim() === text.trim(),
    ({ value }) => number && numberIn(value)?.equals(number),
    ({ value }) => !number && loose(value) === loose(text),
    ({ label }) => !number && loose(label) === loose(text),
  ];
  for (const test of tests) {
    const found = options.filter(test);
    if (found.length === 1) return found[0];
  }
  return undefined;
}

export function readOption(options: Option[], text: string, lang: string): Option {
  const option = findOption(options, text);
  if (option) return option;
  throw new Unreadable(answerWords(lang)("notOption", { text: excerpt(text.trim()) }));
}

export function jsonList(text: string): string[] | undefined {
  try {
    const data: unknown = JSON.parse(text);
    return Array.isArray(data) ? data.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/** Splits at commas or semicolons, but not at those inside an option's own value. */
function splitValues(options: Option[], text: string): string[] {
  const pieces = text.split(/(?<=[,;\n])/);
  const longest = Math.max(...options.map(({ value }) => value.split(/[,;\n]/).length));
  const joined = (count: number) =>
    pieces
      .slice(0, count)
      .join("")
      .replace(/[,;\n]$/, "")
      .trim();
  const values: string[] = [];
  while (pieces.length > 0) {
    let count = Math.min(longest, pieces.length);
    while (count > 1 && !options.some(({ value }) => value === joined(count))) count--;
    values.push(joined(count));
    pieces.splice(0, count);
  }
  return values.filter(Boolean);
}

export function listText(values: string[], options: Option[]): string {
  const needsSpaces = new Set(options.map(({ value }) => value.trim())).size < options.length;
  const isPlain =
    values.length > 0 && !needsSpaces && options.every(({ value }) => /^[^,;\n[]+$/.test(value));
  return isPlain ? values.join(", ") : JSON.stringify(values);
}

/** The options that a JSON array or a list of values names, in its order. */
export function readOptions(options: Option[], typed: string, lang: string): Option[] {
  const isOne = options.some(({ value }) => value === typed);
  const texts = isOne ? [typed] : (jsonList(typed) ?? splitValues(options, typed));
  const found = new Map([...new Set(texts)].map((text) => [text, readOption(options, text, lang)]));
  return texts.flatMap((text) => found.get(text) ?? []);
}
