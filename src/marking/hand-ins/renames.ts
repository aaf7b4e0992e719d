// Hand-ins name their set and its exercises as the site did. One that was renamed in silence would lose its marks.

import { assessmentNames } from "../../course/assessments/names.ts";
import type { Course } from "../../course/course.ts";
import { exerciseIdsOf } from "../../model/assessment.ts";
import { listed } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { allNames } from "../../model/renaming.ts";
import { tidyName } from "../responses/role.ts";
import { type Assignment, ownSlots } from "./assignment.ts";
import type { Collection } from "./collect.ts";
import type { HandIn } from "./hand-in.ts";

/** The hand-ins with today's names for this set and for all exercises. */
export function withTodaysNames(
  course: Course,
  { name, assessment }: Assignment,
  collection: Collection,
): Collection {
  const ids = new Map(
    course.exercises.flatMap((each) => allNames(each.id, each).map((old) => [old, each.id])),
  );
  const taken = assessmentNames(course);
  const renamed = (handIn: HandIn): HandIn => ({
    ...handIn,
    set: assessment.formerly?.includes(handIn.set) && !taken.has(handIn.set) ? name : handIn.set,
    questions: handIn.questions.map((each) => ({
      ...each,
      exercise: ids.get(each.exercise) ?? each.exercise,
    })),
  });
  return {
    ...collection,
    received: collection.received.map((each) => ({ ...each, handIn: renamed(each.handIn) })),
  };
}

function checkSetName(course: Course, { assessment, link }: Assignment, handIns: HandIn[]): void {
  const [taken, ids] = [assessmentNames(course), exerciseIdsOf(assessment)];
  const isKnown = (set: string) =>
    taken.has(set) || [...taken.values()].some((formerly) => formerly().includes(set));
  const orphans = [...new Set(handIns.flatMap((each) => (each.link ? [] : each.set)))].filter(
    (set) => !isKnown(set),
  );
  const former = handIns.find(
    ({ set, questions }) => orphans.includes(set) && questions.some(({ exercise }) => ids.includes(exercise)),
  );
  if (link || !former) return;
  const name = tidyName(former.set);
  throw new Fault(`some hand-ins are for the set "${name}", which the course does not have`, {
    file: assessment.file,
    hint: `If this set was called so, add "formerly: ${name}" to its file. If not, move those hand-ins away. Nothing was changed.`,
  });
}

/** Stops where an exercise has left the course, and another has come into the set that none of its students had. */
function checkExerciseIds(course: Course, assignment: Assignment, handIns: HandIn[], voided: string[]): void {
  const known = new Set(course.exercises.map(({ id }) => id));
  const handedIn = (some: HandIn[]) =>
    new Set(some.flatMap(({ questions }) => questions.map(({ exercise }) => exercise)));
  for (const lost of [...handedIn(handIns)].filter((id) => !known.has(id))) {
    const older = handIns.filter(({ questions }) => questions.some(({ exercise }) => exercise === lost));
    const had = handedIn(older);
    const asked = new Set(older.flatMap(({ role }) => ownSlots(assignment, role.id).map(({ id }) => id)));
    const [first, ...others] = [...asked].filter((id) => !had.has(id) && !voided.includes(id));
    if (first === undefined) continue;
    const name = tidyName(lost);
    const cure = `If you renamed it, add "formerly: ${name}" to the renamed exercise. If you removed it, put its file back into exercises/`;
    throw new Fault(
      `the hand-ins answer "${name}", which the course does not have, and not ${listed([first, ...others].map((id) => `"${id}"`))}`,
      {
        hint: `${cure}. Nothing was changed.`,
        inTerminal: `${cure}, or use --void ${first} for one that took its place. Nothing was changed.`,
      },
    );
  }
}

/** `collection` has today's names. */
export function checkRenames(
  course: Course,
  assignment: Assignment,
  { received }: Collection,
  voided: string[],
): void {
  const handIns = received.map(({ handIn }) => handIn);
  checkSetName(course, assignment, handIns);
  checkExerciseIds(
    course,
    assignment,
    handIns.filter(({ set }) => set === assignment.name),
    voided,
  );
}
