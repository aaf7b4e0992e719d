// What a returned paper says of one answer.

import { escapeHtml } from "../../exercise/render/escape.ts";
import { renderPhrase } from "../../exercise/render/markdown.ts";
import { phrasesOf } from "../../exercise/render/phrases.ts";
import { type Boundary, gradeFor } from "../../model/grades.ts";
import { formatPoints } from "../../model/verdict.ts";
import { phrasebook } from "../../wording/phrasebook.ts";
import { paperWords } from "../../wording/topics.ts";
import {
  type BlankMark,
  blanksOf,
  isWaiting,
  type QuestionMarks,
  type StudentMarks,
  scoreOf,
  totalScore,
  verdictFor,
} from "../gradebook/marks.ts";
import { commentText } from "../gradebook/question-html.ts";

export const returnedWords = phrasebook("returned");

/** Drawn, since no font of the paper has them. They tell marks apart on a grey print too. */
const SIGNS: Record<string, string> = {
  correct: "M1.5 6.5l3 3.2 6-7.4",
  partial: "M1.2 7.2q2.4-4 4.8-1t4.8-1",
  incorrect: "M2.2 2.2l7.6 7.6m0-7.6l-7.6 7.6",
};

export function scoreText(blanks: BlankMark[], lang: string, { points, most } = scoreOf(blanks)): string {
  const say = returnedWords(lang);
  if (blanks.every(isWaiting)) return say("waiting");
  return say("outOf", { points: formatPoints(points, lang), most: formatPoints(most, lang) });
}

export function totalHtml(student: StudentMarks, lang: string, grades?: Boundary[]): string {
  const score = totalScore(student);
  const grade = gradeFor(score, grades);
  const pair = (word: "total" | "grade", text: string) =>
    `${escapeHtml(paperWords(lang)(word))} <b><bdi>${escapeHtml(text)}</bdi></b>`;
  const total = pair("total", scoreText(blanksOf(student), lang, score));
  return `<p class="total">${total}${grade ? `&emsp;${pair("grade", grade)}` : ""}</p>`;
}

export function scoreHtml(blank: BlankMark, lang: string): string {
  const verdict = isWaiting(blank)
    ? "waiting"
    : blank.most > 0
      ? verdictFor(blank.points, blank.most)
      : blank.verdict;
  const sign = SIGNS[verdict] ? `<svg viewBox="0 0 12 12"><path d="${SIGNS[verdict]}"/></svg>` : "";
  return `<p class="score ${verdict}"><span>${blank.name}</span>${sign}<b>${escapeHtml(scoreText([blank], lang))}</b></p>`;
}

/** The exercise's own feedback, and the markers' comments. Why an answer waits is for the teacher alone. */
export function remarksOf(
  blank: BlankMark,
  { lang, instance }: QuestionMarks,
): { html: string; length: number } {
  const { message, answer, comments, isByHand, read } = blank;
  const isFeedback = message && read !== null && !isByHand && !isWaiting(blank);
  const isMarkdown = instance && answer && phrasesOf(answer).includes(message);
  const feedback = isMarkdown
    ? renderPhrase(message, { maths: "paper", files: instance.files })
    : escapeHtml(message);
  const texts = comments.map((comment) => commentText(comment, lang));
  const lines = [...(isFeedback ? [feedback] : []), ...texts.map(escapeHtml)];
  return {
    html: lines.map((line) => `<p class="remark" dir="auto">${line}</p>`).join(""),
    length: (isFeedback ? message.length : 0) + texts.join("").length,
  };
}
