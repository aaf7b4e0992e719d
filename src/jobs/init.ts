import { basename, join, resolve } from "pathe";
import { loadCourse } from "../course/course.ts";
import {
  committedNote,
  fixLineEnds,
  keepPrivateOutOfGit,
  type Scaffolded,
} from "../course/scaffold/git-files.ts";
import { hasWorkflow, renewWorkflow } from "../course/scaffold/workflow.ts";
import { STARTERS } from "../exercise/formats/starters.ts";
import { template, titleFrom, titleLine, writeMissing } from "../files/templates.ts";
import { faultsIn } from "../model/fault.ts";
import { listExamQuestions } from "../site/disclosure/exam-questions.ts";
import type { Host } from "./host.ts";
import { type CourseRequest, withRuntime } from "./job.ts";

export interface RepositoryTools {
  /** The files that git holds, although `.gitignore` leaves them out. */
  committedThoughIgnored(folder: string): string[];
  /** This very psetgen as an npm tarball. */
  ownPackage(): Uint8Array;
}

export interface InitRequest extends CourseRequest {
  /** By default, it is made from the folder's name. */
  title?: string;
  /** What a new course starts with, by path. By default, two exercises, a set and an exam. */
  files?: Record<string, string>;
  /** Also writes the workflow for GitHub. A course that has it gets the newest in any case. */
  actions?: boolean;
}

function samples(): Record<string, string> {
  return {
    ...STARTERS.markdown({ name: "circle", title: "The area of a circle", language: "python" }),
    ...STARTERS.markdown({ name: "mean", title: "The mean of five values", language: "r" }),
    "content/sets/homework.md": template("course/content/sets/homework.md"),
    "content/exams/quiz.md": template("course/content/exams/quiz.md"),
  };
}

/** Adds what a course lacks. What is there stays as it is. */
export async function initCourse(host: Host, request: InitRequest): Promise<Scaffolded> {
  const { fs } = host;
  const { course: folder, title = titleFrom(basename(resolve(folder))), files = samples() } = request;
  const settings = `${titleLine(title)}\nlanguage: en\npaper: a4\n`;
  const written = writeMissing(fs, folder, {
    // Git keeps no empty folder.
    ...(!fs.exists(join(folder, "exercises")) &&
      (Object.keys(files).length > 0 ? files : { "exercises/.gitkeep": "" })),
    ...(!fs.exists(join(folder, "content/course.yml")) && { "content/course.yaml": settings }),
  });
  // Settings that are still wrong are for `check` to report.
  const course = await loadCourse(fs, folder).catch((error) => void faultsIn(error));
  const tools = await host.repositoryTools?.();
  const ignoring = keepPrivateOutOfGit(fs, folder, course?.exercises ?? []);
  if (tools && ignoring.written.length > 0)
    ignoring.notes.push(...committedNote(tools.committedThoughIgnored(folder)));
  const steps: Scaffolded[] = [
    { written, notes: [] },
    ignoring,
    { written: fixLineEnds(fs, folder), notes: [] },
  ];
  if (tools && (request.actions || hasWorkflow(fs, folder)))
    steps.push(renewWorkflow(fs, folder, tools.ownPackage()));
  if (course && hasWorkflow(fs, folder))
    await withRuntime(host, course, {}, ({ runner }) => listExamQuestions(course, runner, host.isWorkflow));
  return { written: steps.flatMap((step) => step.written), notes: steps.flatMap((step) => step.notes) };
}
