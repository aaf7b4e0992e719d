// From the marks on a student's pages to the cell of each blank. Whatever has two readings is a doubt.

import type { BlankRecord } from "../../exam/manifest.ts";
import { takesOneTick } from "../../exercise/answers/traits.ts";
import { isBlackedOut } from "./blacking-out.ts";
import type { Mark, PageReading } from "./page-record.ts";
import { judgedByPressure } from "./pressure.ts";
import type { Box } from "./printed/layout.ts";

export const DOUBTS = {
  handwriting: "it is handwritten",
  missing: "its page is missing",
  duplicate: "its paper was scanned with different answers",
  unaligned: "its page could not be straightened",
  faint: "a mark is faint",
  struck: "a mark is crossed out",
  unclear: "a mark is unclear",
  several: "more than one is marked",
  beside: "there is ink beside the boxes",
  number: "the bubbles do not spell a number",
} as const;

export type Doubt = keyof typeof DOUBTS;

export interface Cell {
  /** As in answers.csv: letters such as `AC`, a number, empty for no answer, or `?`. */
  text: string;
  /** Present exactly when the text is `?`. */
  doubt?: Doubt;
  /** A person typed it into answers.csv. */
  isTyped?: boolean;
}

export function doubted(doubt: Doubt): Cell {
  return { text: "?", doubt };
}

/** Columns may be left out before and after the digits, but not between them. */
function numberOf(marks: Mark[], language: string): Cell {
  const columns: string[] = [];
  for (const { column = 0, symbol = "" } of marks) {
    if (columns[column]) return doubted("several");
    columns[column] = symbol;
  }
  const [sign = "", ...rest] = Array.from(columns, (symbol) => symbol ?? " ");
  const digits = rest.join("").trim();
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits)) return doubted("number");
  const plain = digits.replace(/^\./, "0.").replace(/\.$/, "");
  // Where a point groups thousands, 1.234 would have two readings.
  const mark = (0.5).toLocaleString(language).includes(",") ? "," : ".";
  return { text: sign.trim() + plain.replace(".", mark) };
}

/** `boxes` are the blank's own, and `readings` one for each page that the student's paper has so far. */
export function cellOf(blank: BlankRecord, boxes: Box[], readings: PageReading[], language: string): Cell {
  const all = readings.flatMap(({ marks }) => marks);
  const own = judgedByPressure(
    all.filter((mark) => mark.blank === blank.name),
    all,
  );
  const isWritten = readings.some(({ written }) => written.includes(blank.name));
  const isTicked = boxes.some(({ kind }) => kind === "option" || kind === "bubble");
  if (!isTicked) return isWritten || boxes.length === 0 ? doubted("handwriting") : { text: "" };
  for (const look of ["struck", "faint", "unclear"] as const) {
    if (own.some((mark) => mark.look === look)) return doubted(look);
  }
  if (own.length === 0) return isWritten ? doubted("beside") : { text: "" };
  if (isBlackedOut(own, all)) return doubted("struck");
  if (own.some(({ symbol }) => symbol)) return numberOf(own, language);
  if (blank.answer && takesOneTick(blank.answer) && own.length > 1) return doubted("several");
  const options = boxes.flatMap(({ option }) => option ?? []);
  const letters = options.filter((letter) => own.some(({ option }) => option === letter));
  return { text: letters.join(options.length > 26 ? " " : "") };
}
