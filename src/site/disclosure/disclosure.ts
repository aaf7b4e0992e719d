// What students may see of a course today.
import type { Course } from "../../bank/course.ts";
import { exerciseIdsOf, type Sheet } from "../../bank/sheet.ts";
import { type Exercise, withIncludes } from "../../exercise/exercise.ts";
import { fixedExamQuestions, type Varies } from "./exam-questions.ts";
import { isReleased } from "./release.ts";

export interface Disclosure {
  /** Those with a page of their own. */
  exercises: Exercise[];
  /** Those that would have one, but for an exam that asks the very same. */
  examOnly: Exercise[];
  /** The sets whose solutions are not released. */
  waiting: Sheet[];
  /** Whether its solution waits for one of those. */
  isHeld(exercise: Exercise): boolean;
}

/** A text that several exercises include has nothing to give away. */
function questionIds(exercises: Exercise[]): Set<string> {
  const all = exercises.flatMap(withIncludes);
  return new Set(all.filter(({ kind }) => kind !== "text").map(({ id }) => id));
}

function touches(exercise: Exercise, ids: Set<string>): boolean {
  return withIncludes(exercise).some(({ id }) => ids.has(id));
}

export async function disclosureOf(course: Course, sets: Sheet[], varies: Varies): Promise<Disclosure> {
  const usedBy = (some: Sheet[]) => {
    const ids = new Set(some.flatMap(exerciseIdsOf));
    return course.exercises.filter(({ id }) => ids.has(id));
  };
  const waiting = sets.filter((set) => !isReleased(set));
  const held = questionIds(usedBy(waiting));
  const wanted = questionIds([...usedBy(sets), ...course.exercises.filter((each) => each.isSaidPublic)]);
  const forExams = new Set((await fixedExamQuestions(course, varies)).filter((id) => !wanted.has(id)));
  const open = course.exercises.filter(({ visibility }) => visibility !== "private");
  return {
    exercises: open.filter((exercise) => !touches(exercise, forExams)),
    examOnly: open.filter((exercise) => touches(exercise, forExams)),
    waiting,
    isHeld: (exercise) => touches(exercise, held),
  };
}

export function showsSolution(exercise: Exercise, { isHeld }: Pick<Disclosure, "isHeld">): boolean {
  return !isHeld(exercise) && withIncludes(exercise).every(({ visibility }) => visibility === "public");
}
