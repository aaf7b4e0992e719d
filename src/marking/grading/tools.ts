// What grading runs on. Generators run on this machine. Whatever a student wrote runs in a sandbox, unless `runsNatively`.

import type { AssessmentRecord } from "../../exam/record/record.ts";
import type { MarkContext } from "../../exercise/answers/mark.ts";
import { checkRunner } from "../../exercise/formats/author-check.ts";
import { type Engine, type Exercise, hasVaryingPictures, needsNative } from "../../model/exercise.ts";
import type { Fault } from "../../model/fault.ts";
import type { Note } from "../../model/note.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { Journal } from "../journal/journal.ts";
import type { Origin, Reader } from "../responses/record.ts";
import { programChecker } from "./native-programs.ts";

export interface GradingTools extends Reader {
  /** The author's checks can run only where the instance's origin is known. */
  contextFor(lang: string, origin?: Origin): MarkContext;
  /** What has kept checks from running so far. */
  faults(): Fault[];
  notes(): Note[];
}

export interface ToolChoices extends Pick<Reader, "progress" | "scanner"> {
  /** Those that will be marked. */
  exercises: Exercise[];
  journal: Journal;
  record: AssessmentRecord;
  /** For the generators. */
  engine?: Engine;
  /** Students' programs that a browser cannot run may run on this machine. Never from a setting or a record. */
  runsNatively?: boolean;
}

export function gradingTools(
  runtime: Runtime,
  { exercises, journal, record, engine, runsNatively, progress, scanner }: ToolChoices,
): GradingTools {
  const {
    runner,
    checker: sandboxed,
    faults,
  } = runtime.sandbox(exercises.filter((each) => !needsNative(each, engine)));
  const checker = programChecker(sandboxed, runsNatively ? runtime.nativeChecker : undefined, record);
  return {
    runner: runtime.runner,
    workers: runtime.workers,
    progress,
    scanner,
    isPrebuilt: (exercise) => needsNative(exercise, engine) || hasVaryingPictures(exercise),
    ownerOf: (copyNumber) => journal.agreed("name", copyNumber)?.student,
    placingOf: journal.placingOf,
    faults,
    notes: checker.notes,
    contextFor: (lang, origin) => ({
      lang,
      checker,
      // A browser may not draw what a native interpreter drew, so these checks are left to the teacher.
      runCheck:
        origin && !needsNative(origin.exercise, engine)
          ? checkRunner(origin.exercise, { ...origin.draw, runner })
          : undefined,
    }),
  };
}
