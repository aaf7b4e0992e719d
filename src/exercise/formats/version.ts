import type { Exercise } from "../../model/exercise.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { comparableFiles } from "../../model/versions/line-ends.ts";
import { commandsOf, macrosFor } from "./course-macros.ts";
import type { Reader } from "./format.ts";
import { memoized } from "./memoized.ts";
import { READERS } from "./readers.ts";

function meaningOf(whole: Exercise): unknown {
  const reader = READERS[whole.format] as Reader;
  const exercise = reader.hasKeysInSolution ? whole : reader.withoutSolution(whole);
  const { format, language, files, macros, includes } = exercise;
  const source = reader.meaning?.(exercise) ?? exercise.source;
  const used = macros ? macrosFor(commandsOf({ ...exercise, source }), macros) : {};
  return [format, language, source, comparableFiles(files), used, includes.map(meaningOf)];
}

/**
 * Changes with what decides an exercise's numbers, question and key, and with nothing else: not its name, title,
 * visibility, points, solution or line ends. Give it the whole exercise, and not the published one.
 */
export const versionOf = memoized((exercise: Exercise): string => hashOf(meaningOf(exercise)).slice(0, 16));
