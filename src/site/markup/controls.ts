import { problemWords } from "../../wording/problem.ts";
import { type Card, exercisePath } from "../records.ts";

export interface ProblemContent {
  problem: string;
  help: string;
  seed: number;
  hasAnswers: boolean;
}

/** What stays of a problem's element while its numbers change. */
export function withControls(card: Card, content: ProblemContent, root: string, lang: string): string {
  const say = problemWords(lang);
  const isRandom = card.generators.length > 0;
  const button = (action: string, kind: string, word: string, isShown: boolean) =>
    `<button type="${action === "check" ? "submit" : "button"}" class="${kind}" data-action="${action}"${isShown ? "" : " hidden"}>${word}</button>`;
  const note = (text: string) => `<p class="aside">${text}</p>`;
  return [
    card.fallback ? note(say("untranslated")) : "",
    `<form novalidate><div class="problem">${content.problem}</div><div class="actions">`,
    button("check", "primary", say("check"), content.hasAnswers),
    button("again", "", say("again"), false),
    button("fresh", "", say("fresh"), isRandom),
    '<span class="score" role="status"></span></div></form>',
    '<p class="notice" role="status"></p>',
    `<div class="helps">${content.help}</div>`,
    isRandom && card.exercise
      ? `<details class="help source"><summary>${say("source")}</summary><pre><code></code></pre></details>`
      : "",
    isRandom && !card.exercise ? note(say("cycles", { n: card.prebuilt })) : "",
    isRandom
      ? note(
          `<a class="permalink" href="${root}${exercisePath(lang, card.id)}?seed=${content.seed}">${say("permalink")}</a>`,
        )
      : "",
  ].join("");
}
