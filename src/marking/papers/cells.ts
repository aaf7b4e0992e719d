// What a paper's blank was given: typed into a sheet, or read from its scan.

import type { BlankRecord } from "../../exam/manifest.ts";
import { isRuled } from "../../exercise/answers/traits.ts";
import type { BlankResponse } from "../responses/record.ts";
import { DOUBTS } from "../scans/cells.ts";
import type { Script } from "../scans/script.ts";
import type { TypedRow } from "../typed/answer-sheet.ts";
import { pagesOfBlank } from "./places.ts";

export interface PaperCell extends Pick<BlankResponse, "given" | "typed" | "pageFault" | "scans"> {
  /** What a person typed into a sheet. Marks are about that, and not about what a scan happens to read. */
  byHand: string;
}

function unread(why: string): PaperCell {
  return { given: { as: "unread", why }, typed: "", byHand: "" };
}

function typedCell(texts: string[]): PaperCell {
  const typed = texts.join(" | ");
  if (typed === "?") return unread("Nobody has read it yet.");
  return { given: { as: "cell", texts }, typed, byHand: typed };
}

function scannedCell({ name, answer }: BlankRecord, { cells, extras }: Script): PaperCell {
  const { text = "", doubt, isTyped } = cells.get(name) ?? {};
  if (isTyped) return typedCell(text ? [text] : []);
  if (doubt) return unread(`${DOUBTS[doubt].replace(/^./, (first) => first.toUpperCase())}.`);
  if (!answer || isRuled(answer)) return unread("No ink was found here.");
  if (!text && extras.length > 0) return unread("It is empty, but there is an extra sheet.");
  // No spreadsheet has touched what bubbles spell, so it has one reading.
  const given: PaperCell["given"] =
    "options" in answer || !text ? { as: "cell", texts: text ? [text] : [] } : { as: "text", text };
  return { given, typed: text, byHand: "" };
}

function pageFaultOf(name: string, script: Script): BlankResponse["pageFault"] {
  const counts = pagesOfBlank(script.layout, name).map((page) => script.pages[page - 1]?.length ?? 0);
  return counts.includes(0) ? "missing" : counts.some((count) => count > 1) ? "doubled" : undefined;
}

export function scansOf(name: string, { layout, pages, extras, allPages }: Script): BlankResponse["scans"] {
  const numbers = pagesOfBlank(layout, name);
  const places = numbers.length > 0 ? numbers.map((number) => pages[number - 1] ?? []) : pages;
  const hasLeft = (key: string) => {
    const page = allPages.get(key);
    if (!page || [...places, extras].some((scans) => scans.includes(page))) return false;
    const isRescanned = page.found === "page" && Boolean(pages[(page.reading?.page ?? 0) - 1]?.length);
    return !(isRescanned && page.placing?.as === "discarded");
  };
  return { pages: places.flat().map(({ key }) => key), extras: extras.map(({ key }) => key), hasLeft };
}

/** What was typed goes before what was scanned. */
export function cellFor(
  blank: BlankRecord,
  row: TypedRow | undefined,
  script: Script | undefined,
): PaperCell {
  const texts = [...(row?.get(blank.name) ?? [])];
  if (!script) return row?.has(blank.name) ? typedCell(texts) : unread("The sheet has no column for it.");
  const typed = texts.filter((text) => text !== "?");
  const cell = typed.length > 0 ? typedCell(typed) : scannedCell(blank, script);
  return { ...cell, pageFault: pageFaultOf(blank.name, script), scans: scansOf(blank.name, script) };
}
