// A student's question as a teacher reads it: each blank is its printed name, with its options by letter.
import { optionLetter } from "../../exercise/answers/letters.ts";
import { inLetters } from "../../exercise/answers/traits.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import {
  type Medium,
  type PhraseRenderer,
  type RenderedInstance,
  renderInstance,
} from "../../exercise/render/instance.ts";
import { nestedHtml } from "../../exercise/render/parts.ts";
import { faultsIn } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import { formatPoints } from "../../model/verdict.ts";
import { directionOf } from "../../wording/direction.ts";
import type { BlankMark, Comment } from "./marks.ts";

export interface QuestionHtml {
  text: string;
  /** Empty where the exercise has none. */
  solution: string;
}

type Named = Pick<BlankMark, "name" | "answer">;

function blankHtml({ name, answer }: Named, phrase: PhraseRenderer): string {
  const label = answer?.label ? `${phrase(answer.label)} ` : "";
  const prompts = (answer && "prompts" in answer ? answer.prompts : []).map(
    (prompt, index) => `<span class="lettered">${index + 1}. ${phrase(prompt.label)}</span>`,
  );
  const options = (answer && "options" in answer ? answer.options : []).map(
    (option, index) => `<span class="lettered">(${optionLetter(index)}) ${phrase(option.label)}</span>`,
  );
  return `${label}<span class="blank-name" data-blank="${name}">${name}</span>${[...prompts, ...options].join("")}`;
}

function joined(parts: RenderedInstance["parts"], passage: "question" | "solution"): string {
  return nestedHtml(parts, (part, { counter }, subparts) => {
    const html = passage === "question" ? part.question + subparts : subparts + (part.solution ?? "");
    return html && counter
      ? `<div class="lettered-part"><span>${counter}</span><div>${html}</div></div>`
      : html;
  });
}

export function questionHtml(
  instance: Instance | undefined,
  blanks: Named[],
  medium: Omit<Medium, "blank"> = {},
): QuestionHtml {
  if (!instance) return { text: "", solution: "" };
  const block = (html: string) =>
    html &&
    `<div class="text" dir="${directionOf(instance.lang)}" lang="${escapeHtml(instance.lang)}">${html}</div>`;
  try {
    const {
      context,
      parts,
      solution = "",
    } = renderInstance(instance, {
      ...medium,
      blank: ({ name }, phrase) => {
        const blank = blanks.find(({ answer }) => answer?.name === name);
        return blank ? blankHtml(blank, phrase) : "";
      },
    });
    return {
      text: block(context + joined(parts, "question")),
      solution: block(joined(parts, "solution") + solution),
    };
  } catch (error) {
    return { text: `<p>${escapeHtml(faultsIn(error).join(" "))}</p>`, solution: "" };
  }
}

/** A page hands in options by value. People name them by letter, like the key. */
export function typedText({ typed, answer, isCell }: BlankMark): string {
  return answer && !isCell ? inLetters(answer, typed) : typed;
}

export function commentText({ text, points }: Comment, lang: string): string {
  return points === 0 ? text : `${text} (${points < 0 ? "−" : "+"}${formatPoints(Math.abs(points), lang)})`;
}
