// The papers of all an exam's printings.
import { relative } from "pathe";
import { type CopyRecord, paperKey } from "./manifest.ts";
import type { Printing } from "./printings.ts";

/** Each paper once, the oldest first. One that was printed again has its newest keys, or the `preferred` printing's. */
export function printedCopies(printings: Printing[], preferred?: Printing): Map<CopyRecord, Printing> {
  const pairsOf = (printing: Printing) =>
    printing.manifest.copies.map((copy): [CopyRecord, Printing] => [copy, printing]);
  const all = printings.flatMap(pairsOf);
  const winners = new Map(
    [...all, ...(preferred ? pairsOf(preferred) : [])].map(([copy]) => [paperKey(copy), copy]),
  );
  return new Map(all.filter(([copy]) => winners.get(paperKey(copy)) === copy));
}

/** What a teacher knows a printing by, which `--papers` takes. */
export function placeOf({ origin, place }: Printing): string {
  return relative(".", `${origin}/${place}`) || ".";
}
