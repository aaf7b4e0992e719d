// The parts of a row in the lists of roles, sets and attempts.
import { settings } from "../browser/page.ts";
import { make } from "../code/make.ts";

export function timeText(time: number): string {
  return new Date(time).toLocaleString(settings.lang, { dateStyle: "medium", timeStyle: "short" });
}

export function about(...parts: (string | false | undefined)[]): HTMLElement {
  return make("span", { className: "about" }, parts.filter(Boolean).join(" · "));
}

/** `subject` tells a screen reader which row the button belongs to. */
export function rowButton(text: string, subject: string, onclick: () => unknown): HTMLElement {
  const button = make("button", { type: "button", onclick }, text);
  button.setAttribute("aria-label", `${text}: ${subject}`);
  return button;
}

export function row(content: HTMLElement[], actions: HTMLElement[]): HTMLElement {
  return make("li", {}, make("div", {}, ...content), make("span", { className: "actions" }, ...actions));
}
