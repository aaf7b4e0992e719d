// The keys of typed answers, from their text in exsolution.

import { Fault } from "../../../../model/fault.ts";
import { noValue, numberKey } from "../../../answers/keys.ts";
import type { AnswerItem } from "./item.ts";

/** Inline code rounds to this many decimals, so a key that has them all stands for a longer number. */
const INLINE_DECIMALS = 7;

/** R writes no thousands separators, so a comma is the decimal comma of `options(OutDec = ",")`. */
export function numberIn(text: string, what: string): string {
  const number = text.trim().replace("−", "-");
  if (/^[-+]?(NA|NaN|Inf|)$/.test(number)) throw noValue(`not a finite number: ${what} has "${text}"`);
  const isAmbiguous = /^[-+]?[1-9]\d{0,2},\d{3}$/.test(number);
  if (/^[-+]?(\d+[.,]?\d*|\.\d+)(e[-+]?\d+)?$/i.test(number) && !isAmbiguous) return number.replace(",", ".");
  throw new Fault(`${what} must be a number, but is "${text}"`, {
    hint: "Write it with a decimal point and nothing else, such as 1234.5.",
  });
}

export function numberItem(text: string, tolerance: number): Extract<AnswerItem, { type: "number" }> {
  const key = numberIn(text, "exsolution");
  const decimals = /\.(\d+)$/.exec(key)?.[1]?.length ?? 0;
  const isRounded = tolerance === 0 && decimals >= INLINE_DECIMALS;
  return {
    type: "number",
    key: numberKey(key),
    tolerance: isRounded ? Number(`5e-${decimals + 1}`) : tolerance,
  };
}

/** `^(OLS|ML)$` is a pattern. One that only lists words gives them as the accepted texts. */
export function textItem(keys: string[], isCased = false): Extract<AnswerItem, { type: "text" }> {
  if (keys.includes("")) throw noValue("empty");
  const pattern = keys.find((key) => /^\^.*\$$|^\^?\(.*\|.*\)\$?$/.test(key));
  // A word processor's quotes are seldom part of the answer.
  const unquoted = keys.flatMap((key) => /^[“„‘«]\s*([^“”„«»]+?)\s*[”“’»]$/.exec(key)?.[1] ?? []);
  if (!pattern) return { type: "text", key: [...unquoted, ...keys], case: isCased };
  const words = /^\^?\(([^\\()[\]{}*+?^$]+)\)\$?$/.exec(pattern)?.[1]?.split("|");
  if (words) return { type: "text", key: [...words, ...keys], case: isCased };
  return { type: "text", pattern, case: isCased };
}

/** Authors write `""` where there is no key, and R/exams takes it for two quotation marks. */
export function emptyKeysOf(item: AnswerItem): Fault[] {
  const hint =
    'Only those two marks would be right. For a text that the teacher marks, add "exstringtype: essay".';
  const empty = item.type === "text" ? (item.key ?? []).filter((key) => /^(["'])\s*\1$/.test(key)) : [];
  return empty.map((key) => new Fault(`exsolution has the empty key ${key}`, { hint, flaw: "empty-key" }));
}
