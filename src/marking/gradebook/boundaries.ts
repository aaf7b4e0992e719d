import { join } from "pathe";
import * as z from "zod";
import { assessmentFiles, assessmentName } from "../../course/assessments/files.ts";
import type { Course } from "../../course/course.ts";
import { gradeBoundaries } from "../../course/grade-settings.ts";
import { readFrontMatter } from "../../files/settings.ts";
import { readText } from "../../files/text.ts";
import type { Assessment } from "../../model/assessment.ts";
import type { Boundary } from "../../model/grades.ts";

const grading = z.object({ grades: gradeBoundaries.optional() });

/**
 * As they are today, since teachers move them after an exam. `kinds` says whose file counts first. Nothing else in it
 * is read, so printed papers can be graded while their exam is being rewritten.
 */
export function boundariesOf(course: Course, name: string, kinds: Assessment["kind"][]): Boundary[] {
  const file = kinds
    .flatMap((kind) => assessmentFiles(course, kind))
    .find((each) => assessmentName(each) === name);
  const text = file ? readText(course.fs, join(course.root, file), file) : "";
  const own = file && /\bgrades\b/.test(text) ? readFrontMatter(text, grading, file).data.grades : undefined;
  return own ?? course.settings.grades ?? [];
}
