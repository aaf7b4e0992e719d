// Whether an exam still says what was printed. It prints nothing, and draws only the copies that can tell.
import { findExercise } from "../course/course.ts";
import { versionOf } from "../exercise/formats/version.ts";
import { planAssessment } from "../model/assessment.ts";
import type { Runner } from "../runtime/job.ts";
import type { Exam } from "./assembly.ts";
import { type Change, causesOf } from "./changes.ts";
import { CopyDrawer } from "./draw.ts";
import type { CopyRecord } from "./manifest.ts";
import { seedOwnerOf } from "./versions.ts";

export interface Edits {
  /** What was changed, in words. */
  causes: string[];
  /** The papers would be the same. */
  areKeysOnly: boolean;
}

function mayDiffer({ course, assessment, secret }: Exam, copy: CopyRecord): boolean {
  const planned = planAssessment(assessment, secret, seedOwnerOf(copy)).map((slot) => [
    slot.seed,
    versionOf(findExercise(course, slot.id)),
  ]);
  return String(planned) !== String(copy.questions.map(({ plannedSeed, source }) => [plannedSeed, source]));
}

export async function editsSince(
  exam: Exam,
  earlier: CopyRecord[],
  runner: Runner,
): Promise<Edits | undefined> {
  const enrolled = earlier.filter(({ withdrawn }) => !withdrawn);
  // Any copy shows a change to the title or the points, but the last may have been printed after it.
  const drawn = enrolled.filter(
    (copy, index) => index === 0 || copy === enrolled.at(-1) || mayDiffer(exam, copy),
  );
  const printed = new Map(drawn.map((copy) => [copy.id, copy]));
  const changes: Change[] = [];
  for await (const { record: after } of new CopyDrawer({ exam, earlier, sat: [] }, runner).copiesFor(drawn)) {
    const before = printed.get(after.id) as CopyRecord;
    if (before.fingerprint !== after.fingerprint) changes.push({ before, after });
  }
  if (changes.length === 0) return undefined;
  return {
    causes: [...new Set(changes.flatMap(causesOf))],
    areKeysOnly: changes.every(({ before, after }) => before.code === after.code),
  };
}
