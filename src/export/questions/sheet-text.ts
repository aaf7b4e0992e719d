import type { SheetSection } from "../../course/sheet.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { renderMarkdown } from "../../exercise/render/markdown.ts";
import type { Files } from "../../model/exercise.ts";
import { within } from "../../model/fault.ts";
import type { Order } from "../target.ts";
import { inDirection } from "./layout.ts";
import { type Dialect, Writer } from "./writer.ts";

export interface SheetText {
  html: string;
  files: Files;
}

/** A section's heading and text, or a sheet's instructions. */
export function sheetText(
  { heading, text }: Pick<SheetSection, "heading" | "text">,
  { sheet, lang }: Order,
  dialect: Dialect,
): SheetText {
  const writer = new Writer(dialect);
  const context = { ...writer.medium, lang, files: sheet.images };
  const body = text && within({ file: sheet.file }, () => renderMarkdown(text, context));
  const html = (heading ? `<h3>${escapeHtml(heading)}</h3>` : "") + writer.finish(body);
  return { html: inDirection(html, lang), files: writer.files };
}
