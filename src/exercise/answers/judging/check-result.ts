import { toFraction } from "../../../model/decimal.ts";
import { isTagged, numericOf, type Value } from "../../../model/value.ts";
import type { Judgement } from "../contract/marking.ts";

function creditOf(value: Value | undefined): number {
  if (typeof value === "boolean") return Number(value);
  // R's c(0.5, "text") turns its first item into text.
  if (typeof value === "string") return { TRUE: 1, FALSE: 0 }[value] ?? Number(value || Number.NaN);
  const numeric = numericOf(value);
  return numeric === undefined ? Number.NaN : toFraction(numeric).valueOf();
}

/** What an author's function returned: true, false, a fraction, or one of those and a message. */
export function judgementFrom(result: Value): Judgement | undefined {
  const isRecord = isTagged(result) && result.type === "record";
  const items = isRecord ? Object.values(result.fields) : [result].flat();
  const [first, second] = isRecord && typeof items[0] === "string" ? items.reverse() : items;
  const credit = creditOf(first);
  const hasMessage = typeof second === "string";
  if (!(credit >= 0 && credit <= 1 + 1e-9) || items.length > 2 || (!hasMessage && second != null))
    return undefined;
  return { credit: credit > 1 - 1e-9 ? 1 : credit, message: hasMessage ? second : undefined };
}
