// The parts of a row in the lists of roles, sets and attempts.

import { button, make } from "../../exercise/render/dom/make.ts";
import type { VerdictKind } from "../../model/verdict.ts";
import { classWords, historyWords } from "../../wording/topics.ts";
import { settings } from "../browser/page/page.ts";

export function timeText(time: number): string {
  return new Date(time).toLocaleString(settings.lang, { dateStyle: "medium", timeStyle: "short" });
}

/** From a page of the menu. */
export function setAddress(name: string, link?: string): string {
  return link ? `../contents/?${link}` : `../sets/${encodeURIComponent(name)}/`;
}

/** The id of a question's place on a set's page. */
export function questionAnchor(exercise: string, repeat: number): string {
  return `${exercise}.${repeat}`;
}

export function questionAddress(
  place: { set: string; link?: string; repeat: number },
  exercise: string,
): string {
  return `${setAddress(place.set, place.link)}#${encodeURIComponent(questionAnchor(exercise, place.repeat))}`;
}

export function about(...parts: (string | false | undefined)[]): HTMLElement {
  return make("span", { className: "about" }, parts.filter(Boolean).join(" · "));
}

/** `subject` tells a screen reader which row the button belongs to. */
export function rowButton(text: string, subject: string, onclick: () => unknown): HTMLElement {
  const made = button(text, onclick);
  made.setAttribute("aria-label", `${text}: ${subject}`);
  return made;
}

/** Text in the colour of a verdict. */
export function coloured(verdict: VerdictKind, className: string, text: string): HTMLElement {
  const span = make("span", { className }, text);
  span.dataset.verdict = verdict;
  return span;
}

/** For the eye only: the row says the same in words. */
export function progressBar(value: number, max = 1): HTMLElement {
  const bar = make("progress", { max, value });
  bar.setAttribute("aria-hidden", "true");
  return bar;
}

export function row(content: HTMLElement[], actions: HTMLElement[]): HTMLElement {
  return make("li", {}, make("div", {}, ...content), make("span", { className: "actions" }, ...actions));
}

/** Nothing counts as solved in a sealed set, so there it is what has been answered. */
export function setProgress(
  { answered, correct, n }: { answered: number; correct: number; n: number },
  { sealed }: { sealed?: boolean },
): HTMLElement[] {
  if (sealed)
    return [progressBar(answered, n || 1), about(classWords(settings.lang)("answered", { answered, n }))];
  return [progressBar(correct, n || 1), about(historyWords(settings.lang)("solvedOf", { i: correct, n }))];
}
