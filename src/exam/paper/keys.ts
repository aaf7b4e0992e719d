import { definitionOf } from "../../exercise/answers/registry.ts";
import { shownKey } from "../../exercise/answers/traits.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { type MathsOutput, renderTex } from "../../exercise/render/tex.ts";
import type { Answer } from "../../model/answer.ts";
import { paperWords } from "../../wording/topics.ts";

/** The key in short: letters for options, and nothing where a person or a function marks. */
export function keyText(answer: Answer | undefined, lang: string): string {
  if (answer?.key === undefined) return "";
  return definitionOf(answer).paper.key?.(answer, lang) ?? shownKey(answer)?.text ?? "";
}

/** What else is right, such as the ends of a tolerance. It may be empty. */
export function acceptedText(answer: Answer, lang: string): string {
  const say = paperWords(lang);
  if (answer.check) return answer.key === undefined ? "" : say("byFunction", answer.check);
  const range = answer.shown?.range ?? definitionOf(answer).paper.accepted?.(answer) ?? "";
  return range && say("accepted", { range });
}

export function keyHtml(answer: Answer, lang: string, maths: MathsOutput = "paper"): string {
  const tex = shownKey(answer)?.tex;
  // Fractions in the rows of a matrix would touch.
  const spacing = tex?.includes("frac") ? "\\def\\arraystretch{1.4}" : "";
  if (tex && !("options" in answer)) return renderTex(spacing + tex, false, maths);
  const text = keyText(answer, lang);
  if (text || acceptedText(answer, lang)) return escapeHtml(text);
  const say = paperWords(lang);
  return `<i>${escapeHtml(answer.check ? say("byFunction", answer.check) : say("byTeacher"))}</i>`;
}
