// Inline code marks its extreme numbers, since their form depends on where they stand.
import { segmentsOf } from "../../../render/segments.ts";
import { FIELD_MARK } from "./chunk-output.ts";

const POWER_OF_TEN = new RegExp(`${FIELD_MARK}([-\\d.]+)e(-?\\d+)${FIELD_MARK}`, "g");

/** Very large and very small numbers as R reads them: 1.5e-9. */
export function withoutMarks(text: string): string {
  return text.replaceAll(FIELD_MARK, "");
}

/** Very large and very small numbers as people read them, in prose and in formulas. */
export function withPowersOfTen(text: string, isLatex: boolean): string {
  if (!text.includes(FIELD_MARK)) return text;
  const inText = isLatex ? "$1 × 10\\textsuperscript{$2}" : "$1 × 10<sup>$2</sup>";
  const forms = { text: inText, maths: "{$1 \\times 10^{$2}}", code: "$1e$2" };
  return segmentsOf(text)
    .map(({ kind, source }) => source.replace(POWER_OF_TEN, forms[kind]))
    .join("");
}
