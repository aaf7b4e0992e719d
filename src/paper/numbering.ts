import type { Answer } from "../exercise/answer.ts";
import type { Passage } from "../exercise/instance.ts";
import { totalPoints } from "../exercise/verdict.ts";
import { answersIn } from "../formats/body.ts";
import { partLetter } from "../render/part-letter.ts";
import type { Question } from "./copy.ts";

/** One thing that earns points: a blank, or else a question or part that is left for the teacher. */
export interface Item {
  /** As printed: `1`, `2a`, `2b(ii)`. No spreadsheet takes these for dates or decimals. */
  name: string;
  points: number;
  /** It has the item's points. */
  answer?: Answer;
  /** Whether its passage has other blanks, so that the name must stand beside it. */
  isTagged: boolean;
}

export interface NumberedQuestion extends Question {
  number: number;
  points: number;
  /** The items of the opening text, then those of each part. */
  groups: Item[][];
}

const NUMERALS = Object.entries({ c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 });

function roman(number: number): string {
  const [letters, value] = NUMERALS.find(([, least]) => least <= number) ?? [];
  return value ? letters + roman(number - value) : "";
}

/** A question's only part needs no letter. */
export function hasLetteredParts({ instance }: Question): boolean {
  return instance.parts.length > 1;
}

function itemsOf(question: Question, number: number): Item[][] {
  const { context, parts, answers } = question.instance;
  const isLettered = hasLetteredParts(question);
  const group = (passage: Passage, index: number): Item[] => {
    const stem = `${number}${isLettered && index > 0 ? partLetter(index - 1) : ""}`;
    const own = answersIn(passage, answers);
    const siblings = isLettered ? own : answers;
    const isOpen = isLettered
      ? index > 0 && own.length === 0
      : index === parts.length && answers.length === 0;
    if (isOpen && question.points) return [{ name: stem, points: 1, isTagged: false }];
    return own.map((answer) => {
      const place = siblings.indexOf(answer);
      const isTagged = siblings.length > 1;
      const suffix = isLettered ? `(${roman(place + 1)})` : partLetter(place);
      return { name: isTagged ? stem + suffix : stem, points: answer.points, answer, isTagged };
    });
  };
  return [context, ...parts.map((part) => part.question)].map(group);
}

/** Shares out `points` in hundredths, so that the printed shares add up to the printed whole. */
function scaled(groups: Item[][], points: number): Item[][] {
  const items = groups.flat();
  const weightOf = totalPoints(items) > 0 ? (item: Item) => item.points : () => 1;
  const whole = items.reduce((sum, item) => sum + weightOf(item), 0);
  let [weight, given] = [0, 0];
  const share = (item: Item): Item => {
    weight += weightOf(item);
    const soFar =
      weight >= whole ? points : Math.min(points, Math.round((100 * points * weight) / whole) / 100);
    const own = Number((soFar - given).toFixed(6));
    given = soFar;
    return { ...item, points: own, answer: item.answer && { ...item.answer, points: own } };
  };
  return groups.map((group) => group.map(share));
}

export function numberQuestions(questions: Question[]): NumberedQuestion[] {
  return questions.map((question, index) => {
    const natural = itemsOf(question, index + 1);
    const groups = question.points === undefined ? natural : scaled(natural, question.points);
    return { ...question, number: index + 1, points: totalPoints(groups.flat()), groups };
  });
}
