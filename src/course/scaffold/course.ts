import { existsSync } from "node:fs";
import { basename, join, resolve } from "pathe";
import { STARTERS } from "../../exercise/formats/starters.ts";
import { template, titleFrom, titleLine, writeMissing } from "../../files/templates.ts";
import { disk } from "../../hosts/node/disk.ts";
import { faultsIn } from "../../model/fault.ts";
import { type Course, loadCourse } from "../course.ts";
import { fixLineEnds, keepPrivateOutOfGit } from "./git-files.ts";
import { hasWorkflow, renewWorkflow } from "./workflow.ts";

export interface Scaffolded {
  written: string[];
  notes: string[];
}

/** Adds what a course lacks. With `actions`, or where it has one, it also gets the newest workflow. */
export async function initCourse(
  folder: string,
  { actions = false } = {},
): Promise<Scaffolded & { course?: Course }> {
  const samples = {
    ...STARTERS.markdown({ name: "circle", title: "The area of a circle", language: "python" }),
    ...STARTERS.markdown({ name: "mean", title: "The mean of five values", language: "r" }),
    "content/sets/homework.md": template("course/content/sets/homework.md"),
    "content/exams/quiz.md": template("course/content/exams/quiz.md"),
  };
  const settings = `${titleLine(titleFrom(basename(resolve(folder))))}\nlanguage: en\npaper: a4\n`;
  const written = writeMissing(disk, folder, {
    ...(!existsSync(join(folder, "exercises")) && samples),
    ...(!existsSync(join(folder, "content/course.yml")) && { "content/course.yaml": settings }),
  });
  // Settings that are still wrong are for `check` to report.
  const course = await loadCourse(disk, folder).catch((error) => void faultsIn(error));
  const steps: Scaffolded[] = [
    { written, notes: [] },
    keepPrivateOutOfGit(folder, course?.exercises ?? []),
    { written: fixLineEnds(folder), notes: [] },
    ...(actions || hasWorkflow(folder) ? [renewWorkflow(folder)] : []),
  ];
  return {
    course,
    written: steps.flatMap((step) => step.written),
    notes: steps.flatMap((step) => step.notes),
  };
}
