import { join } from "pathe";
import type { Course } from "../../../course/course.ts";
import { updatedFolders } from "../../../exam/printings.ts";
import { openRecord } from "../../../exam/record/record.ts";

/** The last thing that was done. */
export type Stage = "new" | "printed" | "collected" | "graded" | "returned";

/** Told from which files there are, since the list shows it for every exam and set. */
export function stageOf(course: Course, name: string): Stage {
  const record = openRecord(course, name);
  const isInOut = (ending: string) =>
    record.names.some((each) => course.fs.exists(join(course.root, "out", each + ending)));
  if (isInOut("-grades/returned")) return "returned";
  if (isInOut("-grades/grades.csv")) return "graded";
  if (isInOut("-scans")) return "collected";
  return updatedFolders(record).length > 0 ? "printed" : "new";
}
