import type { Language } from "../../exercise/exercise.ts";
import { problemWords } from "../../wording/problem.ts";
import { element, settings } from "./page.ts";

export const RUNTIME_NAMES: Record<Language, string> = { python: "Python", r: "R" };

/** A small bar in a corner, which blocks nothing. */
export function showDownload(language: Language, share: number): void {
  let label = document.getElementById(`download-${language}`);
  if (share >= 1) {
    label?.remove();
    return;
  }
  if (!label) {
    label = Object.assign(document.createElement("label"), {
      id: `download-${language}`,
      className: "download",
    });
    label.append(
      problemWords(settings.lang)("downloading", { name: RUNTIME_NAMES[language] }),
      document.createElement("progress"),
    );
    element("main").append(label);
  }
  element<HTMLProgressElement>("progress", label).value = share;
}
