import type { Cause } from "./result.ts";

const CONTEXT_LINES = 3;
const CONTEXT_CHARACTERS = 200;
const SIGNS: Record<string, string> = { " ": "·", "\t": "→", "\n": "↵\n", "\r": "␍" };

/** A text around its first difference from another, with white space made visible. */
export interface Excerpt {
  before: string;
  /** The first character that differs. Empty where this text has ended. */
  at: string;
  after: string;
}

export interface Difference {
  expected: Excerpt;
  actual: Excerpt;
  line: number;
  column: number;
}

export function visible(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cf}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return SIGNS[character] ?? `‹U+${code}›`;
  });
}

function excerpt(characters: string[], index: number): Excerpt {
  const [before, after] = [characters.slice(0, index).join(""), characters.slice(index + 1).join("")];
  const head = before
    .slice(-CONTEXT_CHARACTERS)
    .split("\n")
    .slice(-1 - CONTEXT_LINES)
    .join("\n");
  const tail = after
    .slice(0, CONTEXT_CHARACTERS)
    .split("\n", 2 + CONTEXT_LINES)
    .join("\n");
  return {
    before: (head === before ? "" : "…") + visible(head),
    at: visible(characters[index] ?? ""),
    after: visible(tail) + (tail === after ? "" : "…"),
  };
}

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  const isLines = Array.isArray(value) && value.every((item) => typeof item === "string");
  return isLines ? value.join("\n") : JSON.stringify(value);
}

/** Where a Mismatch of texts, or of lists of lines, first differs. */
export function differenceIn({ expected, actual }: Cause): Difference | undefined {
  const isText = (value: unknown) => typeof value === "string" || Array.isArray(value);
  if (!isText(expected) || !isText(actual) || expected === "EOF") return undefined;
  const [wanted, got] = [[...textOf(expected)], [...textOf(actual)]];
  let index = 0;
  while (index < wanted.length && wanted[index] === got[index]) index++;
  if (wanted[index] === got[index]) return undefined;
  const same = wanted.slice(0, index);
  return {
    expected: excerpt(wanted, index),
    actual: excerpt(got, index),
    line: same.filter((character) => character === "\n").length + 1,
    column: index - same.lastIndexOf("\n"),
  };
}
