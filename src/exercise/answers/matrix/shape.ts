import { typeWords } from "../../../wording/topics.ts";
import { type Judgement, Unreadable } from "../contract/marking.ts";
import { factorBefore } from "../list/multiple.ts";
import { bareMaths } from "../typed-text.ts";
import { asMeant, rowsOf } from "./rows.ts";

type Shaped = { key?: unknown[][]; multiple?: boolean };

interface Entries<T> {
  /** It is told how many entries the key would have there. */
  readRow(text: string, expected?: number): T[];
  times(factor: T, entry: T): T;
}

/** Throws `Unreadable`. */
export function readRows<T>(answer: Shaped, typed: string, lang: string, entries: Entries<T>): T[][] {
  const { key, multiple } = answer;
  const { readRow, times } = entries;
  const [before, rest] = (!multiple && factorBefore(bareMaths(typed))) || [];
  const [factor] = before ? readRow(before, 1) : [];
  if (factor && rest)
    return readRows(answer, rest, lang, entries).map((row) => row.map((entry) => times(factor, entry)));
  const lines = rowsOf(typed, multiple);
  // A lone line may hold all entries: for a column of two, (1,2) is not 1.2.
  const expected = lines.length === 1 ? key?.flat().length : key?.[0]?.length;
  const rows = lines.map((line) => readRow(line.trim(), expected));
  if (rows.some(({ length }) => length === 0 || length !== rows[0]?.length)) {
    throw new Unreadable(typeWords(lang)("notMatrix"));
  }
  return asMeant(rows, typed, key, multiple);
}

/** Undefined where the shape is the key's. */
export function wrongShape(key: unknown[][], rows: unknown[][], lang: string): Judgement | undefined {
  const isFull = key.flat().length === rows.flat().length;
  if (isFull && rows.length === key.length) return undefined;
  // All entries on one line: the student has not found how to start a row.
  if (isFull && rows.length === 1) throw new Unreadable(typeWords(lang)("notMatrix"));
  return { credit: 0, message: typeWords(lang)("wrongShape") };
}
