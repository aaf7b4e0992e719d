// The means of grading. Generators run on this machine. Whatever a student wrote runs only in a browser.

import type { Course } from "../../course/course.ts";
import type { MarkContext } from "../../exercise/answers/mark.ts";
import { checkRunner } from "../../exercise/formats/author-check.ts";
import { runnerOptions, withRunner } from "../../hosts/node/course-runner.ts";
import { openChecker } from "../../hosts/node/programs/checker.ts";
import { SandboxRunner } from "../../hosts/node/runtime/sandbox-runner.ts";
import { type Engine, type Exercise, hasVaryingPictures, needsNative } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import type { Progress } from "../../model/progress.ts";
import type { Journal } from "../journal/journal.ts";
import type { Origin, Reader } from "../responses/record.ts";

export interface Desk extends Reader {
  /** The author's checks can run only where the instance's origin is known. */
  contextFor(lang: string, origin?: Origin): MarkContext;
  /** What has kept checks from running so far. */
  faults(): Fault[];
}

export interface DeskOptions {
  course: Course;
  exercises: Exercise[];
  journal: Journal;
  engine?: Engine;
  progress?: Progress;
}

export async function withDesk<T>(
  { course, exercises, journal, engine, progress }: DeskOptions,
  work: (desk: Desk) => Promise<T>,
): Promise<T> {
  const { archivesFor } = runnerOptions(course);
  const isNative = (exercise: Exercise) => needsNative(exercise, engine);
  const sandbox = new SandboxRunner(
    exercises.filter((exercise) => !isNative(exercise)),
    archivesFor,
  );
  const checker = openChecker({ archivesFor });
  const desk: Omit<Desk, "runner"> = {
    isPrebuilt: (exercise) => isNative(exercise) || hasVaryingPictures(exercise),
    progress,
    ownerOf: (copyNumber) => journal.agreed("name", copyNumber)?.student,
    placingOf: journal.placingOf,
    faults: () => (sandbox.failure instanceof Fault ? [sandbox.failure] : []),
    contextFor: (lang, origin) => ({
      lang,
      checker,
      // A browser may not draw what a native interpreter drew, so these checks are left to the teacher.
      runCheck:
        origin && !isNative(origin.exercise)
          ? checkRunner(origin.exercise, { ...origin.draw, runner: sandbox })
          : undefined,
    }),
  };
  try {
    return await withRunner(course, { engine }, (runner) => work({ ...desk, runner }));
  } finally {
    await Promise.all([sandbox.close(), checker.close()]);
  }
}
