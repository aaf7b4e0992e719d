// One student's answer, with all that a marker needs beside it.

import { acceptedText, keyText } from "../../exam/paper/keys.ts";
import { isRuled, keyOnPage, sourcesOf } from "../../exercise/answers/traits.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import type { Answer } from "../../model/answer.ts";
import { type BlankMark, isWaiting, rounded } from "../gradebook/marks.ts";
import { questionHtml, typedText } from "../gradebook/question-html.ts";
import { seenOf } from "../grading/decisions.ts";
import type { Journal } from "../journal/journal.ts";
import type { StudentResponses } from "../responses/record.ts";
import type { PiledAnswer } from "./answer-piles.ts";
import { ScriptPictures } from "./pictures.ts";
import type { AnswerView } from "./records.ts";

const WARNINGS = {
  missing: "A page of this answer is missing. Scan it, or place it under Pages.",
  doubled: "A page of this answer is there more than once. Settle that under Pages.",
  oldKeys: "The exercise has been mended, but this is the printed key. grade --new-keys takes the new one.",
  changed: "The exercise has changed, so its text cannot be shown.",
};

function nameOf({ id, name, copyNumber }: StudentResponses, journal: Journal): string {
  if (copyNumber)
    return [journal.agreed("name", copyNumber)?.student, `copy ${copyNumber}`].filter(Boolean).join(", ");
  return name && name !== id ? `${name}, ${id}` : id;
}

function keyOf(answer: Answer | undefined): string {
  if (answer?.key === undefined) return "";
  if (isRuled(answer)) return `<pre>${escapeHtml(String(answer.key))}</pre>`;
  return "options" in answer ? escapeHtml(keyText(answer, "en")) : keyOnPage(answer, escapeHtml);
}

export async function answerView(
  { work, index, blank }: PiledAnswer,
  journal: Journal,
  showsNames: boolean,
): Promise<AnswerView> {
  const { student, question, place, marks } = work;
  const { name, most, answer, ref, pageFault } = blank;
  const mark = marks[index] as BlankMark;
  const { verdict, points, message, again, isByHand, decision } = mark;
  const instance = (await question.origin())?.instance;
  const html = questionHtml(instance, question.blanks);
  const pictures = student.script && new ScriptPictures(student.script, showsNames);
  const original = { ...mark, typed: blank.typed, isCell: blank.given.as === "cell" };
  const siblings = marks
    .filter((each) => each !== mark)
    .map((each) => ({
      name: each.name,
      typed: each.answer && !isRuled(each.answer) ? typedText(each) : "",
      points: isWaiting(each) ? "not marked" : `${rounded(each.points)} of ${rounded(each.most)}`,
    }));
  const followers = question.blanks
    .filter((each) => answer && each.answer && sourcesOf(each.answer).includes(answer.name))
    .map((each) => each.name);
  const standing = journal.standing("mark", ref);
  const confirmed = {
    marker: standing.decisions[0]?.marker ?? "",
    points: isWaiting(mark) ? undefined : points,
  };
  const isShort = answer && !isRuled(answer);
  return {
    kind: "answer",
    id: ref,
    who: showsNames ? nameOf(student, journal) : `Student ${place}`,
    blank: name,
    most,
    crops: pictures?.crops(name) ?? [],
    pages: pictures?.pages(name) ?? [],
    text: pictures ? undefined : typedText(original),
    isCode: !isShort && answer?.key !== undefined,
    warnings: [
      pageFault && WARNINGS[pageFault],
      question.hasOldKeys && WARNINGS.oldKeys,
      !instance && WARNINGS.changed,
    ].filter((warning) => typeof warning === "string"),
    followers,
    question: html.text,
    solution: question.hasOldKeys ? "" : html.solution,
    key: keyOf(answer),
    accepted: isShort ? acceptedText(answer, "en") : "",
    takes: isShort ? ("options" in answer ? "letters" : "text") : undefined,
    siblings,
    mark: { verdict, points, message, again, isByHand, typed: isShort ? typedText(mark) : "" },
    standing,
    offers: mark.offers ?? (again && decision ? [{ ...confirmed, value: decision }] : []),
    isDisputed: Boolean(mark.conflict && mark.offers),
    decision: { comments: [], ...decision, ...seenOf(blank) },
  };
}
