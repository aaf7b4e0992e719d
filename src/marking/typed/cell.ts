// What a paper's blank was given.
import type { BlankResponse } from "../responses/record.ts";

export interface PaperCell extends Pick<BlankResponse, "given" | "typed" | "pageFault" | "scans"> {
  /** What a person typed into a sheet. Marks are about that, and not about what a scan happens to read. */
  byHand: string;
}

export function unread(why: string): PaperCell {
  return { given: { as: "unread", why }, typed: "", byHand: "" };
}

export function typedCell(texts: string[]): PaperCell {
  const typed = texts.join(" | ");
  if (typed === "?") return unread("Nobody has read it yet.");
  return { given: { as: "cell", texts }, typed, byHand: typed };
}
