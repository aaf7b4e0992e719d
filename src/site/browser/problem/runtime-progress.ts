import { make } from "../../../exercise/render/dom/make.ts";
import type { Language } from "../../../model/exercise.ts";
import { problemWords } from "../../../wording/topics.ts";
import { element, settings } from "../page/page.ts";

export const RUNTIME_NAMES: Record<Language, string> = { python: "Python", r: "R" };

/** A small bar in a corner, which blocks nothing. */
export function showDownload(language: Language, share: number): void {
  let label = document.getElementById(`download-${language}`);
  if (share >= 1) {
    label?.remove();
    return;
  }
  if (!label) {
    const text = problemWords(settings.lang)("downloading", { name: RUNTIME_NAMES[language] });
    label = make("label", { id: `download-${language}`, className: "download" }, text, make("progress"));
    element("main").append(label);
  }
  element<HTMLProgressElement>("progress", label).value = share;
}
