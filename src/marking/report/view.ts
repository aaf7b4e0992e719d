// One student's question: its text with what was typed in the blanks, and a line for each blank.

import { keyText } from "../../exam/paper/keys.ts";
import { isRuled } from "../../exercise/answers/traits.ts";
import type { Addresses } from "../../exercise/render/addresses.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { type BlankMark, type QuestionMarks, rounded } from "../gradebook/marks.ts";
import { commentText, questionHtml, typedText } from "../gradebook/question-html.ts";

const VERDICTS = {
  correct: "✓ Correct",
  partial: "◐ Partly correct",
  incorrect: "✗ Incorrect",
  blank: "○ Not answered",
  unreadable: "? Not understood",
  unchecked: "… Waiting for you",
};

function lineHtml(blank: BlankMark): string {
  const { name, verdict, points, most, message, answer, comments } = blank;
  const typed = escapeHtml(typedText(blank));
  const key = answer && isRuled(answer) ? "" : escapeHtml(keyText(answer, "en"));
  const score =
    verdict === "unchecked" ? `out of ${rounded(most)}` : `${rounded(points)} of ${rounded(most)}`;
  const fields = [
    typed && `<dt>Answer</dt><dd><pre class="${answer?.type}">${typed}</pre></dd>`,
    key && `<dt>Key</dt><dd><pre>${key}</pre></dd>`,
    message && `<dt>Note</dt><dd>${escapeHtml(message)}</dd>`,
    ...comments.map((comment) => `<dt>Comment</dt><dd>${escapeHtml(commentText(comment, "en"))}</dd>`),
  ].join("");
  const heading = `<span class="blank-name">${name}</span> <b class="${verdict === "blank" ? "" : verdict}">${VERDICTS[verdict]}</b> <small>${score}</small>`;
  return `<div class="line"><p>${heading}</p>${fields && `<dl>${fields}</dl>`}</div>`;
}

export function checksText({ checks }: QuestionMarks): string {
  return checks ? `${checks} ${checks === 1 ? "check" : "checks"}` : "";
}

export function viewHtml(question: QuestionMarks, file: Addresses["file"]): string {
  const { number, exercise, instance, blanks } = question;
  const about = [instance && `seed ${instance.seed}`, checksText(question)].filter(Boolean).join(" · ");
  const heading = `<h3>${number}. ${escapeHtml(exercise)} <small>${about}</small></h3>`;
  return heading + questionHtml(instance, blanks, { file }).text + blanks.map(lineHtml).join("");
}
