import { escapeHtml } from "../../exercise/render/escape.ts";
import { problemWords } from "../../wording/topics.ts";
import { type Card, type Drawn, instancePath } from "../records.ts";
import { type ProblemPlace, problemHtml } from "./problem.ts";

/** A problem with its buttons and notes, which stay while its numbers change. */
export function problemWithControls(card: Card, drawn: Drawn, place: ProblemPlace): string {
  const { instance, given } = drawn;
  const { problem, help } = problemHtml(card, drawn, place);
  const permalink = escapeHtml(place.root + instancePath(instance, given));
  const words = problemWords(instance.lang);
  const say: typeof words = (key, values) => escapeHtml(words(key, values));
  const isRandom = card.generators.length > 0 && !card.isSealed;
  const button = (action: string, kind: string, word: string, isShown: boolean) =>
    `<button type="${action === "check" ? "submit" : "button"}" class="${kind}" data-action="${action}"${isShown ? "" : " hidden"}>${word}</button>`;
  const note = (text: string) => `<p class="aside">${text}</p>`;
  return [
    card.fallback ? note(say("untranslated")) : "",
    `<form novalidate autocomplete="off"><div class="problem">${problem}</div><div class="actions">`,
    button("check", "primary", say("check"), instance.answers.length > 0 && !card.isSealed),
    button("again", "", say("again"), false),
    button("fresh", "", say("fresh"), isRandom),
    '<span class="score" role="status"></span></div></form>',
    '<p class="notice" role="status"></p>',
    `<div class="helps">${help}</div>`,
    // The generator works out the key.
    isRandom && card.exercise && card.hasSolution
      ? `<details class="help source"><summary>${say("source")}</summary><pre><code></code></pre></details>`
      : "",
    isRandom && !card.exercise ? note(say("cycles", { n: card.prebuilt })) : "",
    isRandom ? note(`<a class="permalink" href="${permalink}">${say("permalink")}</a>`) : "",
  ].join("");
}
