import { join } from "pathe";
import type { Course } from "../../../course/course.ts";
import type { AssessmentRecord } from "../../../exam/record/record.ts";
import { scansFolder } from "../../../marking/scans/scans.ts";
import { workStamp } from "../../../marking/work/class-work.ts";

/** Marks, scans and typed points also come from outside the studio. */
export function marksStamp(course: Course, record: AssessmentRecord): string {
  const { fs } = course;
  const folders = [record.marks, scansFolder(record), join(course.root, "out", `${record.name}-grades`)];
  const files = folders.flatMap((cwd) =>
    fs.find(["**/*.{jsonl,txt}", "{answers,points}.*"], { cwd }).map((file) => join(cwd, file)),
  );
  return JSON.stringify([workStamp(course, record), files.sort().map((file) => fs.stat(file))]);
}
