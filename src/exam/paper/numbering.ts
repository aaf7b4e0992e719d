// What earns points in a question, under which name, and how many. Pages, papers and exports all ask here.

import { takesOneTick } from "../../exercise/answers/traits.ts";
import { answersIn } from "../../exercise/formats/body.ts";
import { partLetter } from "../../exercise/render/part-letter.ts";
import { type PartPlace, placesOf, roman } from "../../exercise/render/parts.ts";
import type { Answer } from "../../model/answer.ts";
import type { Instance } from "../../model/instance.ts";
import { sharedOut } from "../../model/points.ts";
import { totalPoints } from "../../model/verdict.ts";
import type { Question } from "./copy.ts";

/** One thing that earns points: a blank, or else a question or part that is left for the teacher. */
export interface NumberedBlank {
  /** As printed: `1`, `2a`, `2b(ii)`, `2b(ii)(1)`. No spreadsheet takes these for dates or decimals. */
  name: string;
  points: number;
  /** It has the same points. */
  answer?: Answer;
  /** Whether its passage has other blanks, so that the name must stand beside it. */
  isTagged: boolean;
}

export interface NumberedQuestion extends Question {
  number: number;
  points: number;
  /** The blanks of the opening text, then those of each part. */
  groups: NumberedBlank[][];
  /** Without a choice of one option, it has no `penalty`. */
  hasChoice: boolean;
}

/** A question's only part needs no letter. */
export function hasLetteredParts({ instance }: Question): boolean {
  return instance.parts.length > 1;
}

function suffixOf(index: number, isLettered: boolean, place?: PartPlace): string {
  if (!isLettered) return partLetter(index);
  const isNested = place && (place.subparts.length > 0 || place.label !== place.counter);
  return `(${isNested ? index + 1 : roman(index + 1)})`;
}

function blanksOf(question: Question, number: number): NumberedBlank[][] {
  const { context, parts, answers } = question.instance;
  const isLettered = hasLetteredParts(question);
  return [undefined, ...placesOf(parts)].map((place): NumberedBlank[] => {
    const part = place && parts[place.index];
    const name = `${number}${place?.label.replace(/\((\w+)\)/, "$1") ?? ""}`;
    const own = answersIn(part?.question ?? context, answers);
    const siblings = isLettered ? own : answers;
    const isAsked = place ? place.subparts.length === 0 : parts.length === 0 && Boolean(question.points);
    if (isAsked && siblings.length === 0) {
      const points = part?.points ?? 1;
      return points > 0 && question.points !== 0 ? [{ name, points, isTagged: false }] : [];
    }
    return own.map((answer) => {
      const isTagged = siblings.length > 1;
      const suffix = isTagged ? suffixOf(siblings.indexOf(answer), isLettered, place) : "";
      return { name: name + suffix, points: answer.points, answer, isTagged };
    });
  });
}

export function numberQuestion(question: Question, number = 1): NumberedQuestion {
  const natural = blanksOf(question, number);
  const groups = (question.points === undefined ? natural : sharedOut(question.points, natural)).map(
    (group) =>
      group.map((numbered) =>
        numbered.answer ? { ...numbered, answer: { ...numbered.answer, points: numbered.points } } : numbered,
      ),
  );
  const hasChoice = groups.flat().some(({ answer, points }) => answer && points > 0 && takesOneTick(answer));
  const penalty = hasChoice ? question.penalty : undefined;
  return { ...question, number, points: totalPoints(groups.flat()), groups, hasChoice, penalty };
}

/** The instance's answers in their own order, in a question that is given `points`. */
export function answersWorth(instance: Instance, points: number | undefined): Answer[] {
  if (points === undefined) return instance.answers;
  const blanks = numberQuestion({ instance, points }).groups.flat();
  return instance.answers.map((own) => blanks.find(({ answer }) => answer?.name === own.name)?.answer ?? own);
}

export function numberQuestions(questions: Question[]): NumberedQuestion[] {
  return questions.map((question, index) => numberQuestion(question, index + 1));
}
