import type { Exercise } from "../../model/exercise.ts";
import { chckoReader } from "./chcko/reader.ts";
import type { Reader } from "./format.ts";
import { markdownReader } from "./markdown/reader.ts";
import { rexamsReader } from "./rexams/reader.ts";
import { testBankReader } from "./testbank/reader.ts";

/** By the name of the format. A file goes to the first reader that finds it. */
export const READERS: Record<string, Reader> = {
  chcko: chckoReader,
  testbank: testBankReader,
  rexams: rexamsReader,
  markdown: markdownReader,
};

/** The exercise as the site may hold it. */
export function published(exercise: Exercise, hidesSolution = false): Exercise {
  const hides = hidesSolution || exercise.visibility === "no-solution";
  const own = (hides && READERS[exercise.format]?.withoutSolution(exercise)) || exercise;
  return { ...own, includes: own.includes.map((included) => published(included, hides)) };
}

/** The same until its set is due: it asks and marks as it will afterwards. */
export function heldBack(exercise: Exercise): Exercise {
  const strip = (each: Exercise): Exercise => {
    const reader = READERS[each.format];
    const own = reader && !reader.hasKeysInSolution ? reader.withoutSolution(each) : each;
    return { ...own, includes: own.includes.map(strip) };
  };
  return strip(published(exercise));
}
