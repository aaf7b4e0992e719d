// One instance as HTML. The build and the browser both use this, so a prebuilt page equals a fresh one.

import { numberQuestion } from "../../exam/paper/numbering.ts";
import { keyOnPage, picturesOf } from "../../exercise/answers/traits.ts";
import { dataUrl } from "../../exercise/render/addresses.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { type Medium, type RenderedHelp, renderInstance } from "../../exercise/render/instance.ts";
import { nestedHtml, placesOf } from "../../exercise/render/parts.ts";
import type { Answer } from "../../model/answer.ts";
import { directionOf } from "../../wording/direction.ts";
import { answerWords, problemWords } from "../../wording/topics.ts";
import { type Card, type Drawn, exercisePath } from "../records.ts";
import { blankHtml } from "./blank.ts";

export interface ProblemPlace {
  /** The site's root, from the page. */
  root: string;
  /** Starts the ids of its elements. */
  prefix: string;
}

export function addressesFor({ instance, hosted = {} }: Drawn, root: string): Omit<Medium, "blank"> {
  return {
    file: (name, base64) => (Object.hasOwn(hosted, name) ? root + hosted[name] : dataUrl(name, base64)),
    exercise: (id) => root + exercisePath(instance.lang, id),
    page: (path) => root + path,
  };
}

/** Each hint holds the next, so they open one at a time, even without scripts. */
function hintsHtml(hints: string[], word: string): string {
  return hints.reduceRight((later, hint, index) => {
    const title = hints.length > 1 ? `${word} ${index + 1}` : word;
    return `<details class="help hint"><summary>${title}</summary><div class="text">${hint}</div>${later}</details>`;
  }, "");
}

/** The problem, and the help that goes below its buttons. */
export function problemHtml(
  card: Card,
  drawn: Drawn,
  { root, prefix }: ProblemPlace,
): { problem: string; help: string } {
  const { instance } = drawn;
  const { lang, answers } = instance;
  const words = problemWords(lang);
  const say: typeof words = (key) => escapeHtml(words(key));
  const items = numberQuestion({ instance }).groups;
  const labels = ["", ...placesOf(instance.parts).map(({ label }) => label)];
  const groups = items.map((group) =>
    answers.filter(({ name }) => group.some(({ answer }) => answer?.name === name)),
  );
  const nameOf = (answer: Answer) => {
    const index = groups.findIndex((group) => group.includes(answer));
    const group = groups[index] ?? [];
    return [words("answer"), labels[index], group.length > 1 && group.indexOf(answer) + 1]
      .filter(Boolean)
      .join(" ");
  };
  const keys = new Map<Answer, string>();
  const rendered = renderInstance(instance, {
    ...addressesFor(drawn, root),
    runsFrames: true,
    blank(answer, phrase) {
      const key = keyOnPage(answer, phrase);
      if (key)
        keys.set(
          answer,
          `<dt>${answer.label ? phrase(answer.label) : escapeHtml(nameOf(answer))}</dt><dd>${key}${picturesOf(answer)?.picture(answer, instance.lang) ?? ""}</dd>`,
        );
      return blankHtml(
        answer,
        { id: `${prefix}-${answers.indexOf(answer)}`, name: nameOf(answer), lang },
        phrase,
      );
    },
  });
  const language = card.fallback ? ` lang="${card.fallback}" dir="${directionOf(card.fallback)}"` : "";
  const passage = (html: string, index: number) => {
    const group = groups[index] ?? [];
    const lines = group.map((answer) => {
      const name = group.length > 1 ? ` data-title="${say("answer")} ${group.indexOf(answer) + 1}"` : "";
      return `<div class="verdict" data-name="${escapeHtml(answer.name)}"${name}></div>`;
    });
    if (items[index]?.some(({ answer }) => !answer))
      lines.push(`<p class="by-teacher">${escapeHtml(answerWords(lang)("essay"))}</p>`);
    return `<div class="text"${language}>${html}</div>${lines.join("")}`;
  };
  const partHtml = (counter: string, html: string) =>
    html &&
    `<div class="part">${counter && `<span class="letter">${counter}</span>`}<div>${html}</div></div>`;
  const parts = nestedHtml(rendered.parts, (part, { index, counter }, subparts) =>
    partHtml(counter, passage(part.question, index + 1) + subparts + hintsHtml(part.hints, say("hint"))),
  );
  const worked = ({ solution }: RenderedHelp) =>
    solution ? `<div class="text"${language}>${solution}</div>` : "";
  const solution = [
    keys.size > 0 ? `<dl class="keys">${[...keys.values()].join("")}</dl>` : "",
    nestedHtml(rendered.parts, (part, { counter }, subparts) => partHtml(counter, subparts + worked(part))),
    partHtml("", worked(rendered)),
  ].join("");
  const solutionHtml = `<details class="help solution"><summary>${say("solution")}</summary>${solution}</details>`;
  return {
    problem: passage(rendered.context, 0) + parts,
    help: hintsHtml(rendered.hints, say("hint")) + (solution && card.hasSolution ? solutionHtml : ""),
  };
}
