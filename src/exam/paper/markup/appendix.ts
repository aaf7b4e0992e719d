// The texts after the last question, such as a formula sheet.
import { renderInstance } from "../../../exercise/render/instance.ts";
import { renderPhrase } from "../../../exercise/render/markdown.ts";
import type { AppendixText } from "../copy.ts";
import { withoutHelp } from "../copy-code.ts";
import type { Handouts } from "./handouts.ts";
import { ownDirection, type Side, withTags } from "./side.ts";

function textHtml({ title, instance }: AppendixText, side: Side, handouts: Handouts): string {
  const { maths, lang } = side;
  const medium = { maths, hasPages: true, file: handouts.collect, blank: () => "" };
  const { context, parts } = renderInstance(withoutHelp(instance), medium);
  const body = handouts.named(context + parts.map(({ question }) => question).join(""), lang);
  return `<section${ownDirection(instance.context.text, lang)}><h2 class="section">${renderPhrase(title, { maths })}</h2>${withTags(body, instance.id, side)}</section>`;
}

/** `handouts` has one for each text. A key has no appendix. */
export function appendixHtml(side: Side, handouts: Handouts[]): string {
  if (side.isKey || !side.appendix) return "";
  const texts = side.appendix.map((text, index) => textHtml(text, side, handouts[index] as Handouts));
  return `<div class="appendix">${texts.join("")}</div>`;
}
