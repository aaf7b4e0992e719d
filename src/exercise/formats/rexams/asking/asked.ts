// Pairs each item with its entries in the two answer lists, and makes its answer.

import type { Answer } from "../../../../model/answer.ts";
import { Fault, placed, within } from "../../../../model/fault.ts";
import type { Passage } from "../../../../model/instance.ts";
import type { Draw } from "../../../../runtime/generator.ts";
import { completeAnswer } from "../../../answers/complete.ts";
import { optionLetter } from "../../../answers/letters.ts";
import { type Meta, required } from "../sections/meta.ts";
import type { Listed } from "../sections/sections.ts";
import type { AnswerItem, ChoiceItem } from "./item.ts";
import { exerciseType, itemsOf, pointsOf } from "./items.ts";
import { emptyKeysOf } from "./keys.ts";
import { optionsOf, shownOptions, shuffleOf } from "./options.ts";

export interface Asked {
  answer: Answer;
  /** The entry of a typed answer in the question's list. */
  prompt?: Passage;
  /** Its entries in the solution's list. */
  explanation?: Passage;
}

function isListed(item: AnswerItem): item is ChoiceItem {
  return "isRight" in item && !item.options;
}

/** Each item's entries. Typed answers have one each, or all have none. */
function dealt(entries: Passage[], items: AnswerItem[]): Passage[][] | undefined {
  for (const typed of [1, 0]) {
    const counts = items.map((item) => (isListed(item) ? item.isRight.length : typed));
    if (counts.reduce((sum, count) => sum + count) !== entries.length) continue;
    const rest = [...entries];
    return counts.map((count) => rest.splice(0, count));
  }
  return undefined;
}

function promptsOf(question: Listed, items: AnswerItem[], line: number): Passage[][] | undefined {
  const prompts = dealt(question.items, items);
  // Without options, a list that does not fit the blanks is only text.
  if (prompts || !items.some(isListed)) return prompts;
  const wanted = items.reduce((sum, item) => sum + (isListed(item) ? item.isRight.length : 1), 0);
  throw new Fault(
    `the question's Answerlist has ${question.items.length} entries, but exsolution needs ${wanted}`,
    {
      line: question.line ?? line,
      hint: 'Start each entry with "* ", and give each option its 0 or 1 in exsolution.',
      // A helper that finds no options gives NULL.
      badDraw: true,
    },
  );
}

/** R/exams prints a single choice whose exsolution is all zeros. The only right answer to it is to tick nothing. */
function withoutRightOption(item: AnswerItem, warn: (fault: Fault) => void): AnswerItem {
  if (item.type !== "choice" || item.isRight.includes(true)) return item;
  const hint = "If an option is right, mark it with a 1. If none is, use mchoice.";
  warn(
    new Fault("exsolution marks no option of a single choice, so it is asked as a multiple choice", { hint }),
  );
  return { ...item, type: "choices" };
}

export function bulleted(texts: string[]): string {
  return texts.map((text) => `- ${text.replace(/\n(?=.)/g, "\n  ")}`).join("\n");
}

export interface Questions {
  asked: Asked[];
  /** The entries of each list that belong to no answer. */
  unplaced: { question: Passage[]; solution: Passage[] };
}

export async function askedBy(
  meta: Meta,
  lists: { question: Listed; solution: Listed },
  draw: Pick<Draw, "seed" | "lang" | "warn"> & { id: string; source: string },
): Promise<Questions> {
  const { line, text } = required(meta, "exsolution");
  const isWritten = draw.source.split("\n", line).at(-1)?.includes(text);
  const warn = (fault: Fault) => draw.warn?.(fault.at({ line }));
  const items = itemsOf(meta).map((item) => (isWritten ? withoutRightOption(item, warn) : item));
  for (const fault of items.flatMap(emptyKeysOf)) warn(fault);
  const points = pointsOf(meta, items.length);
  const isCloze = exerciseType(meta) === "cloze";
  const usesLists = isCloze || items.some(isListed);
  const prompts = usesLists ? promptsOf(lists.question, items, line) : undefined;
  const entries = lists.solution.items;
  const explanations = usesLists ? dealt(entries, items) : undefined;
  const wholes = !explanations && isCloze && entries.length === items.length ? entries : undefined;

  const ask = (item: AnswerItem, index: number): Asked => {
    const name = isCloze || items.length > 1 ? `answer${index + 1}` : "answer";
    const common = { name, points: points[index] ?? 1 };
    const [own = [], explained = []] = [prompts?.[index], explanations?.[index]];
    const whole = { prompt: own[0], explanation: wholes?.[index] ?? explained[0] };
    if (!("isRight" in item)) return { answer: { ...item, ...common }, ...whole };
    const candidates = item.isRight.map((isRight, at) => ({
      isRight,
      label: item.options?.[at]?.label ?? own[at]?.text ?? "",
      explanation: item.options ? item.options[at]?.feedback : explained[at]?.text,
    }));
    const shown = shownOptions(candidates, item.type, shuffleOf(meta), [draw.id, draw.seed, name]);
    const options = optionsOf(shown);
    const key = options.filter((_, at) => shown[at]?.isRight).map(({ value }) => value);
    const answer: Answer =
      item.type === "choice"
        ? { type: "choice", ...common, options, key: key[0] }
        : { type: "choices", ...common, options, key };
    if (item.options) return { answer, ...whole };
    const lettered = shown.flatMap(({ label, explanation }, at) =>
      explanation ? `(${optionLetter(at)}) ${label} — ${explanation}` : [],
    );
    return {
      answer,
      explanation: wholes?.[index] ?? { text: bulleted(lettered), line: lists.solution.line },
    };
  };

  const asked = within({ line }, () => items.map(ask));
  for (const entry of asked) {
    entry.answer = await completeAnswer(entry.answer, draw.lang).catch((error) =>
      Promise.reject(placed(error, { line })),
    );
  }
  const unplaced = {
    question: prompts ? [] : lists.question.items,
    solution: explanations || wholes ? [] : entries,
  };
  return { asked, unplaced };
}
