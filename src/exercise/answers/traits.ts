// What other code may ask about an answer, in place of its type's name.
import type { Answer, Shown } from "../../model/answer.ts";
import { directionOf } from "../../wording/direction.ts";
import { escapeHtml } from "../render/escape.ts";
import type { PhraseRenderer } from "../render/instance.ts";
import { renderTex } from "../render/tex.ts";
import type { DrawnPictures, KeySummary, Samples } from "./contract/definition.ts";
import type { Keyed } from "./contract/marking.ts";
import { definitionOf } from "./registry.ts";

/** Whether it is answered at length, on ruled lines. On paper, the teacher gives its points. */
export function isRuled(answer: Answer): boolean {
  return Boolean(definitionOf(answer).paper.isRuled);
}

/** Whether it has ruled lines on paper, whoever marks it. */
export function hasLines(answer: Answer): boolean {
  return isRuled(answer) || Boolean(definitionOf(answer).paper.hasLines);
}

/** Whether its `options` are ticked. Others are put in order, or paired. */
export function isTicked(answer: Answer): boolean {
  return definitionOf(answer).ticks !== undefined;
}

export function takesOneTick(answer: Answer): boolean {
  return definitionOf(answer).ticks === "one";
}

/** The share of its points that an answer with this verdict loses, in a question with this penalty. */
export function lostShare(answer: Answer | undefined, verdict: string | undefined, penalty = 0): number {
  return verdict === "incorrect" && answer && takesOneTick(answer) ? penalty : 0;
}

export { sourcesOf } from "./judging/follow.ts";

/** Whether it may earn its points by following from earlier blanks. */
export function follows(answer: Answer): boolean {
  return answer.follow !== undefined;
}

/** What was entered on a page, as it would be written on paper. */
export function inLetters(answer: Answer, typed: string): string {
  return definitionOf(answer).paper.inLetters?.(answer, typed) ?? typed;
}

/** The key as people should see it. */
export function shownKey(answer: Answer): Shown | undefined {
  const { tidied } = definitionOf(answer);
  return tidied && answer.key !== undefined ? tidied(answer as Keyed<Answer>) : answer.shown;
}

/** Undefined where there is no key, or none that is worth comparing. */
export function summaryOf(answer: Answer): KeySummary | undefined {
  const { summary } = definitionOf(answer);
  if (answer.key === undefined) return undefined;
  return summary ? summary(answer as Keyed<Answer>) : {};
}

/** Undefined unless it is answered by drawing. */
export function picturesOf(answer: Answer): DrawnPictures<Answer> | undefined {
  return definitionOf(answer).drawing;
}

/** The key as HTML for a screen. It is empty where there is none. */
export function keyOnPage(answer: Answer, phrase: PhraseRenderer): string {
  const own = definitionOf(answer).page.key?.(answer, phrase);
  if (own !== undefined) return own;
  const { text = "", tex } = shownKey(answer) ?? {};
  return tex ? renderTex(tex, false) : escapeHtml(text);
}

/** Under `check`, the author's function may disagree with `wrong`. */
export function samplesOf(answer: Answer): Samples {
  return { right: shownKey(answer)?.text, ...definitionOf(answer).samples(answer) };
}

/** In right-to-left text, this mark after a blank for maths keeps it on the right of the `f(x) =` before it. */
export function directionMark(answer: Answer, lang: string): string {
  const { page, takesAnyText } = definitionOf(answer);
  return directionOf(lang) === "rtl" && page.size !== "block" && !takesAnyText ? "&lrm;" : "";
}
