// What students may see of a course today.

import type { Course } from "../../course/course.ts";
import { type Assessment, exerciseIdsOf } from "../../model/assessment.ts";
import { type Exercise, withIncludes } from "../../model/exercise.ts";
import { Fault, Faults } from "../../model/fault.ts";
import type { Runner } from "../../runtime/job.ts";
import { readSets } from "../build/sets.ts";
import { type Deployment, fixedExamQuestions, type Varies, varies } from "./exam-questions.ts";
import { releaseOf } from "./release.ts";

export interface Disclosure {
  sets: Assessment[];
  /** Those with a page of their own. */
  exercises: Exercise[];
  /** Those that would have one, but for an exam that asks the very same. */
  examOnly: Exercise[];
  /** Those that would have one, but for a sealed set whose solutions are not released. */
  sealed: Exercise[];
  /** The sets whose solutions are not released. */
  waiting: Assessment[];
  /** Whether an exam asks the very same. A set, or its own settings, may put it on the site all the same. */
  isOnExam(exercise: Exercise): boolean;
  /** Whether its solution waits for one of those. */
  isHeld(exercise: Exercise): boolean;
  /** Those that it waits for. */
  heldBy(exercise: Exercise): Assessment[];
}

/** A text that several exercises include has nothing to give away. */
function questionIds(exercises: Exercise[]): Set<string> {
  const all = exercises.flatMap(withIncludes);
  return new Set(all.filter(({ kind }) => kind !== "text").map(({ id }) => id));
}

function touches(exercise: Exercise, ids: Set<string>): boolean {
  return withIncludes(exercise).some(({ id }) => ids.has(id));
}

function sharedWithSealed({ name, file }: Assessment, { id }: Exercise): Fault {
  return new Fault(`"${name}" would publish how "${id}" is worked out, and a sealed set asks that too`, {
    file,
    hint: "Take it out of one of the two sets, or seal this set too.",
  });
}

export async function disclosureOf(
  course: Course,
  sets: Assessment[],
  doesVary: Varies,
  deployment: Deployment,
): Promise<Disclosure> {
  const usedBy = (some: Assessment[]) => {
    const ids = new Set(some.flatMap(exerciseIdsOf));
    return course.exercises.filter(({ id }) => ids.has(id));
  };
  const waiting = sets.filter((set) => releaseOf(set, deployment.isWorkflow) >= Date.now());
  const held = questionIds(usedBy(waiting));
  const heldByEach = waiting.map((set) => ({ set, ids: questionIds(usedBy([set])) }));
  const wanted = questionIds([...usedBy(sets), ...course.exercises.filter((each) => each.isSaidPublic)]);
  const fixed = new Set(await fixedExamQuestions(course, doesVary, deployment));
  const forExams = new Set([...fixed].filter((id) => !wanted.has(id)));
  const sealed = questionIds(usedBy(waiting.filter((set) => set.sealed)));
  for (const set of sets.filter((each) => !each.sealed)) {
    const shared = usedBy([set]).find((exercise) => touches(exercise, sealed));
    if (shared) throw sharedWithSealed(set, shared);
  }
  const visible = course.exercises.filter(({ visibility }) => visibility !== "private");
  const open = visible.filter((exercise) => !touches(exercise, sealed));
  return {
    sets,
    exercises: open.filter((exercise) => !touches(exercise, forExams)),
    examOnly: open.filter((exercise) => touches(exercise, forExams)),
    sealed: visible.filter((exercise) => touches(exercise, sealed)),
    waiting,
    isOnExam: (exercise) => touches(exercise, fixed),
    isHeld: (exercise) => touches(exercise, held),
    heldBy: (exercise) => heldByEach.flatMap(({ set, ids }) => (touches(exercise, ids) ? [set] : [])),
  };
}

/** For those that build no site. */
export async function disclosureNow(course: Course, runner: Runner, isWorkflow = false): Promise<Disclosure> {
  const faults: Fault[] = [];
  const sets = readSets(course, faults);
  // A set that cannot be read may be the one that holds a solution back.
  if (faults.length > 0) throw new Faults(faults);
  const doesVary = (exercise: Exercise) => varies(exercise, course.settings.language, runner);
  return disclosureOf(course, sets, doesVary, { isWorkflow });
}

export function showsSolution(exercise: Exercise, { isHeld }: Pick<Disclosure, "isHeld">): boolean {
  return !isHeld(exercise) && withIncludes(exercise).every(({ visibility }) => visibility === "public");
}
