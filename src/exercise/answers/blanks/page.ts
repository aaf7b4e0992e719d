// The controls that most types use on a page.
import type { Answer } from "../../../model/answer.ts";
import { escapeHtml } from "../../render/escape.ts";
import type { PagePlace } from "../contract/definition.ts";

/** No `inputmode`: a phone's number pad has no minus. */
export const VERBATIM = 'autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"';

export function fieldAttributes({ name }: Answer, { id, named }: PagePlace): string {
  return `id="${id}" name="${escapeHtml(name)}" ${named}`;
}

export function textLine(answer: Answer, place: PagePlace): string {
  return `<input type="text" ${fieldAttributes(answer, place)} ${VERBATIM} enterkeyhint="done" dir="auto">`;
}

/** Maths runs left to right in every language. `signs` make the row of keys on a touch screen. */
export function mathsLine(answer: Answer, place: PagePlace, signs: string): string {
  const keys = `data-signs="${escapeHtml(signs)}"`;
  return `<input type="text" ${fieldAttributes(answer, place)} ${VERBATIM} enterkeyhint="done" dir="ltr" ${keys}>`;
}

/** It holds the answer for a widget. A field of the type "hidden" would forget its starting value. */
export function hiddenField({ name }: Answer, { id }: PagePlace): string {
  return `<input type="text" id="${id}" name="${escapeHtml(name)}" hidden>`;
}
