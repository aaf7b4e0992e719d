import { join } from "pathe";
import * as z from "zod/mini";
import type { Course } from "../../../course/course.ts";
import { updatedFolders } from "../../../exam/printings.ts";
import { type AssessmentRecord, openRecord } from "../../../exam/record/record.ts";
import { ownsPapers, receivedWork } from "../../../marking/work/class-work.ts";
import type { Assessment } from "../../../model/assessment.ts";

const schema = z.object({ version: z.literal(1), stage: z.enum(["collected", "graded", "returned"]) });
type MarkingStage = z.infer<typeof schema>["stage"];

/** The last thing that was done. */
export type Stage = "new" | "printed" | MarkingStage;

function keptStage(record: AssessmentRecord, kind: Assessment["kind"]): MarkingStage | undefined {
  return record.read(`${kind}-stage.json`, schema, "Remove it.")?.stage;
}

/** Only marking tells whether answers wait, which is too slow for a list. Gives whether the stage is another. */
export function keepStage(record: AssessmentRecord, kind: Assessment["kind"], stage: MarkingStage): boolean {
  const isNew = keptStage(record, kind) !== stage;
  if (isNew) record.write(`${kind}-stage.json`, { version: 1, stage });
  return isNew;
}

export function stageOf(course: Course, kind: Assessment["kind"], name: string): Stage {
  const [record, asked] = [openRecord(course, name), `${kind}s/${name}`];
  if (receivedWork(course, asked).paths.length === 0)
    return ownsPapers(course, asked) && updatedFolders(record).length > 0 ? "printed" : "new";
  const isGraded = course.fs.exists(join(course.root, "out", `${name}-grades/grades.csv`));
  return keptStage(record, kind) ?? (isGraded ? "graded" : "collected");
}
