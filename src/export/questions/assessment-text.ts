import { escapeHtml } from "../../exercise/render/escape.ts";
import { renderMarkdown } from "../../exercise/render/markdown.ts";
import type { AssessmentSection } from "../../model/assessment.ts";
import type { Files } from "../../model/exercise.ts";
import { within } from "../../model/fault.ts";
import type { ExportContext } from "../target.ts";
import { inDirection } from "./layout.ts";
import { type Dialect, Writer } from "./writer.ts";

export interface AssessmentText {
  html: string;
  files: Files;
}

/** A section's heading and text, or an assessment's instructions. */
export function assessmentText(
  { heading, text }: Pick<AssessmentSection, "heading" | "text">,
  { assessment, lang }: ExportContext,
  dialect: Dialect,
): AssessmentText {
  const writer = new Writer(dialect);
  const context = { ...writer.medium, lang, files: assessment.images };
  const body = text && within({ file: assessment.file }, () => renderMarkdown(text, context));
  const html = (heading ? `<h3>${escapeHtml(heading)}</h3>` : "") + writer.finish(body);
  return { html: inDirection(html, lang), files: writer.files };
}
