// Which instances are a student's own. The page and `grade` both ask here, so they cannot disagree.
import { type Assessment, planAssessment, type Slot, seedNames } from "../../model/assessment.ts";
import { type Exercise, hasGenerator } from "../../model/exercise.ts";
import { deriveSeed } from "../../model/seeds/derived-seed.ts";
import { nameKey } from "../responses/role.ts";

/** A published set, or the exercises of a teacher's link. */
export interface Assignment {
  /** The set's name, or `link-` and a hash of what the link asks. */
  name: string;
  assessment: Assessment;
  /** The link's query. */
  link?: string;
  /** From a link that gives everyone the same numbers. */
  sharedSeed?: string;
  /** The values that the link fixes, by exercise. */
  givens?: Map<string, Record<string, string> | undefined>;
}

export interface OwnSlot extends Slot {
  given?: Record<string, string>;
  /** The id that seeds follow, which outlasts a rename. */
  firstId?: string;
}

/** Whom the seeds are derived for. */
export function seedOwner({ sharedSeed }: Assignment, id: string): string {
  return sharedSeed === undefined ? nameKey(id) : "";
}

export function ownSlots(assignment: Assignment, id: string): OwnSlot[] {
  const { name, assessment, sharedSeed, givens } = assignment;
  // Under its own name, next week's link to the same exercise has other numbers.
  const named = sharedSeed === undefined ? { ...assessment, name } : assessment;
  return planAssessment(named, sharedSeed ?? "", seedOwner(assignment, id)).map((slot) => ({
    ...slot,
    given: givens?.get(slot.id),
    firstId: seedNames(assessment).exercise(slot.id),
  }));
}

/** How many instances a site makes ahead, for the seeds from 1, where its course asks for `wanted`. */
export function prebuiltCount(exercise: Exercise, wanted: number): number {
  return hasGenerator(exercise) ? wanted : 1;
}

/** Which of `count` prebuilt instances stands in where a browser cannot run the generator. Repeats take the next. */
export function prebuiltIndex({ id, firstId = id, repeat }: OwnSlot, owner: string, count: number): number {
  return (deriveSeed("prebuilt", owner, firstId) + repeat) % count;
}

/** A day alone lasts until its end. Without a zone, the time is that of this device. */
export function deadlineOf(due: string | undefined): number | undefined {
  const [, day, time = "23:59", seconds = ":59", zone = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)? ?(Z|[-+]\d\d:\d\d)?)?$/.exec(due ?? "") ?? [];
  return Date.parse(`${day}T${time}${seconds}.999${zone}`) || undefined;
}
