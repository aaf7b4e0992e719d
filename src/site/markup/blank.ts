import { definitionOf } from "../../exercise/answers/registry.ts";
import { directionMark } from "../../exercise/answers/traits.ts";
import { wants } from "../../exercise/answers/wants.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import type { PhraseRenderer } from "../../exercise/render/instance.ts";
import type { Answer } from "../../model/answer.ts";

export interface BlankPlace {
  /** Unique on the page. */
  id: string;
  /** What a screen reader calls it when the author gave no label. */
  name: string;
  lang: string;
}

export function blankHtml(answer: Answer, { id, name, lang }: BlankPlace, phrase: PhraseRenderer): string {
  const { page } = definitionOf(answer);
  const wishes = [page.howTo?.(answer, lang), wants(answer, lang)].filter(Boolean);
  const label = answer.label ? `<span id="${id}-label">${phrase(answer.label)}</span> ` : "";
  const naming = label ? `aria-labelledby="${id}-label"` : `aria-label="${escapeHtml(name)}"`;
  const control = page.control(answer, {
    id,
    named: `${naming} aria-describedby="${id}-note"`,
    lang,
    phrase,
  });
  const kind = `data-type="${answer.type}" data-size="${page.size}"${page.hasWidget ? " data-widget" : ""}`;
  return (
    `${label}<span class="blank" data-name="${escapeHtml(answer.name)}" ${kind}>` +
    `${control}<span class="note" id="${id}-note">` +
    `<span class="wants">${escapeHtml(wishes.join(", "))}</span><span class="echo"></span></span></span>${directionMark(answer, lang)}`
  );
}
