// An exam question with no random numbers would be on the site exactly as it is on the paper, with its key.

import { join } from "pathe";
import { assessmentFiles, exercisesNamedBy } from "../../course/assessments/files.ts";
import type { Course } from "../../course/course.ts";
import { hasWorkflow } from "../../course/scaffold/workflow.ts";
import { withVariant } from "../../exam/variants.ts";
import { usableInstance } from "../../exercise/formats/instance.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { readText } from "../../files/text.ts";
import { type Exercise, hasGenerator, withIncludes } from "../../model/exercise.ts";
import { faultsIn } from "../../model/fault.ts";
import type { Runner } from "../../runtime/job.ts";

/** The workflow has no exams to read, so they leave this list in the repository. */
const LIST = ".github/exam-questions.txt";
const LIST_HEADING = "# psetgen keeps this list, so that the workflow leaves these off the site. Commit it.";

/** An exercise with two variants shows only one of them once in half a million times. */
const SEEDS_TRIED = 20;

/** Where the site is built. */
export interface Deployment {
  /** This is a build service's machine, as the host says. */
  isWorkflow?: boolean;
  /** A build service may build this course too, though it has no workflow of psetgen's. */
  mayUseService?: boolean;
}

export type Varies = (exercise: Exercise) => Promise<boolean>;

/** A generator may only compute. One that fails is taken to vary, and is reported where it is built. */
export async function varies(exercise: Exercise, lang: string, runner: Runner): Promise<boolean> {
  const variants = new Set<string>();
  try {
    for (let seed = 1; hasGenerator(exercise) && seed <= SEEDS_TRIED && variants.size < 2; seed++)
      variants.add(withVariant(await usableInstance(exercise, { seed, lang, runner })).variant);
  } catch (error) {
    return faultsIn(error).length > 0;
  }
  return variants.size > 1;
}

function needsList({ fs, root }: Course): boolean {
  return hasWorkflow(fs, root) || fs.exists(join(root, LIST));
}

function keepList({ fs }: Course, path: string, ids: string[]): void {
  const text = `${[LIST_HEADING, ...ids.toSorted()].join("\n")}\n`;
  if (ids.length === 0) fs.remove(path);
  else if (!fs.exists(path) || readText(fs, path) !== text) writeAtomically(fs, path, text);
}

/** The ids of the exercises that an exam may ask, that are not private, and that are the same for every seed. */
export async function fixedExamQuestions(
  course: Course,
  doesVary: Varies,
  { isWorkflow, mayUseService }: Deployment,
): Promise<string[]> {
  const { fs } = course;
  const list = join(course.root, LIST);
  const hasAllExams = fs.exists(join(course.root, "content", "exams")) && !isWorkflow;
  const asked = assessmentFiles(course, "exam")
    .flatMap((file) => exercisesNamedBy(course, file).flatMap(withIncludes))
    .filter(({ visibility, kind }) => visibility !== "private" && kind !== "text");
  const distinct = [...new Map(asked.map((exercise) => [exercise.id, exercise])).values()];
  const verdicts = await Promise.all(distinct.map(doesVary));
  const ids = distinct.filter((_, index) => !verdicts[index]).map(({ id }) => id);
  if (!hasAllExams) return [...ids, ...(fs.exists(list) ? readText(fs, list).split("\n") : [])];
  if (mayUseService || needsList(course)) keepList(course, list, ids);
  return ids;
}

/** Brings the workflow's list up to date, for a command that builds no site. An exam's faults are not its to report. */
export async function listExamQuestions(course: Course, runner: Runner, isWorkflow = false): Promise<void> {
  if (!needsList(course)) return;
  const doesVary = (exercise: Exercise) => varies(exercise, course.settings.language, runner);
  await fixedExamQuestions(course, doesVary, { isWorkflow }).catch(faultsIn);
}
