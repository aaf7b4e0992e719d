// What a teacher should know before handing the papers out.

import { listed } from "../model/counted.ts";
import { maximumOf } from "../model/scoring.ts";
import type { CopyRecord, QuestionRecord } from "./manifest.ts";
import { withOwnKeys } from "./versions.ts";

/** Each note has a `%` for its items, and is left out where there are none. */
export function notesAbout(...notes: [Iterable<string>, string][]): string[] {
  return notes.flatMap(([[...items], note]) =>
    items.length > 0 ? note.replace("%", () => listed(items)) : [],
  );
}

function variantCount(questions: QuestionRecord[]): number {
  return new Set(questions.map(({ variant }) => variant)).size;
}

function variantNotes(copies: CopyRecord[]): string[] {
  const ids = new Set(copies.flatMap(({ questions }) => questions.map(({ exercise }) => exercise)));
  const [same, shared, repeated]: [string[], string[], string[]] = [[], [], []];
  for (const id of [...ids].sort()) {
    const byCopy = copies.map(({ questions }) => questions.filter(({ exercise }) => exercise === id));
    const [found, needed] = [variantCount(byCopy.flat()), byCopy.flat().length];
    const isRepeated = byCopy.some((own) => variantCount(own) < own.length);
    if (found === 1 && needed > 1 && !isRepeated) same.push(`"${id}"`);
    else if (found < needed)
      (isRepeated ? repeated : shared).push(`"${id}" (${found} for ${needed} questions)`);
  }
  return [
    same.length > 0 && `Everyone gets the same question, as there are too few variants, in: ${listed(same)}.`,
    shared.length > 0 &&
      `Too few variants, so some ${copies[0]?.version ? "versions have" : "students get"} the same question: ${listed(shared)}.`,
    repeated.length > 0 && `Too few variants, so a copy asks the same question twice: ${listed(repeated)}.`,
  ].filter((note) => note !== false);
}

function pointNotes(copies: CopyRecord[]): string[] {
  const unmarked = copies.flatMap(({ questions }) => questions.filter(({ blanks }) => blanks.length === 0));
  const ids = [...new Set(unmarked.map(({ exercise }) => `"${exercise}"`))];
  const totals = copies.map(({ questions }) => maximumOf(questions));
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  return [
    ids.length > 0 &&
      `No blanks, and so no points: ${listed(ids)}. Give "points" to what you will mark yourself, and put a formula sheet in the "appendix".`,
    least < most &&
      `The copies are worth from ${least} to ${most} points. Give "points" to each pick to even them out.`,
  ].filter((note) => note !== false);
}

export function notesOn(copies: CopyRecord[], isMarked: boolean): string[] {
  return [...variantNotes(withOwnKeys(copies)), ...(isMarked ? pointNotes(copies) : [])];
}
