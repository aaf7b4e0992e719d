// An answer's place: empty on a paper, filled in on a key. Its type draws it.
import { definitionOf } from "../../exercise/answers/registry.ts";
import { directionMark } from "../../exercise/answers/traits.ts";
import { wants } from "../../exercise/answers/wants.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import type { PhraseRenderer } from "../../exercise/render/instance.ts";
import type { MathsOutput } from "../../exercise/render/tex.ts";
import type { Answer } from "../../model/answer.ts";
import { acceptedText, keyHtml } from "./keys.ts";

export { isRuled } from "../../exercise/answers/traits.ts";

export interface BlankContext {
  lang: string;
  isKey: boolean;
  /** Its printed name, such as `2b(ii)`, by which a scan knows it. */
  name?: string;
  /** The blank's name, where the number of its question or part does not say it. */
  tag?: string;
  phrase: PhraseRenderer;
  maths?: MathsOutput;
}

/** Millimetres to work in, where the author asks for no particular space. */
export function usualSpace(answer: Answer): number {
  return definitionOf(answer).paper.space;
}

function captionHtml(answer: Answer, { lang, isKey, tag }: BlankContext): string {
  const notes = [wants(answer, lang), isKey && acceptedText(answer, lang)].filter(Boolean).join("; ");
  const parts = [tag && `<b>${tag}</b>`, escapeHtml(notes)].filter(Boolean);
  return parts.length > 0 ? `<span class="caption">${parts.join(" ")}</span>` : "";
}

export function blankHtml(answer: Answer, context: BlankContext): string {
  const { lang, isKey, phrase, name = answer.name } = context;
  const blank = definitionOf(answer).paper.blank(answer, {
    lang,
    isKey,
    phrase,
    named: `data-blank="${escapeHtml(name)}"`,
    caption: captionHtml(answer, context),
    key: isKey ? keyHtml(answer, lang, context.maths) : "",
  });
  if (!answer.label) return blank + directionMark(answer, lang);
  const labelled = `<span class="label">${phrase(answer.label)}</span> ${blank}${directionMark(answer, lang)}`;
  return blank.startsWith("<span") ? `<span class="labelled">${labelled}</span>` : labelled;
}
