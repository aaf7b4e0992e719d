// What pages work out from the saved blanks of a set.

import { nameKey } from "../../../marking/responses/role.ts";
import type { Slot } from "../../../model/assessment.ts";
import type { Drawn } from "../../records.ts";
import type { Attempt, Blank, Role } from "./records.ts";

export type Place = Pick<Slot, "id" | "repeat">;

/** What `Blank.numbers` calls the numbers that follow from the role's id. */
export function ownNumbers({ id }: Pick<Role, "id">): string {
  return `id ${nameKey(id)}`;
}

/** What it calls any others. */
export function seededNumbers({ instance, given = {} }: Drawn): string {
  return `seed ${instance.seed} ${JSON.stringify(given)}`;
}

export function givenIn(numbers: string): Drawn["given"] {
  return JSON.parse(/\{.*/.exec(numbers)?.[0] ?? "{}");
}

/** The blanks at this place by their numbers, the last worked on first. Blanks that the exercise has lost are left out. */
export function workAt(blanks: Blank[], { id, repeat }: Place): Map<string, Blank[]> {
  const here = blanks.filter((blank) => blank.exercise === id && blank.repeat === repeat);
  const groups = new Map<string, Blank[]>();
  for (const blank of here.sort((a, b) => b.time - a.time)) {
    const group = groups.get(blank.numbers) ?? [];
    if (blank.exerciseVersion === (group[0] ?? blank).exerciseVersion) group.push(blank);
    groups.set(blank.numbers, group);
  }
  return groups;
}

/** The blanks that count for a question: those of the role's own numbers or, without an id, of its best try. */
export function countingAt(blanks: Blank[], place: Place, role: Role): Blank[] {
  const groups = workAt(blanks, place);
  if (role.id) return groups.get(ownNumbers(role)) ?? [];
  const credit = (group: Blank[]) => group.reduce((sum, { result }) => sum + (result?.credit ?? 0), 0);
  return [...groups.values()].sort((a, b) => credit(b) - credit(a))[0] ?? [];
}

/** Whether a set still asks the role what this attempt answered. With another id, it does if the question is the same. */
export function isOfOwnQuestion({ place, exercise, seed }: Attempt, role: Role, blanks: Blank[]): boolean {
  if (!place || place.student === nameKey(role.id)) return Boolean(place);
  const inSet = blanks.filter(({ set }) => set === place.set);
  const groups = workAt(inSet, { id: exercise, repeat: place.repeat });
  const own = groups.get(ownNumbers(role))?.[0]?.asked;
  const then = [...groups.values()].flat().find((blank) => blank.seed === seed)?.asked;
  return own !== undefined && own.text === then?.text && own.values === then.values;
}

export function checksIn(blanks: Blank[]): number {
  return Math.max(0, ...blanks.map(({ checks }) => checks));
}

/** Whether a hand-in made at that time lacks something. */
export function hasTypedSince(blanks: Blank[], role: Role, time: number): boolean {
  const isNew = ({ typedAt, isAnswered }: Blank) => typedAt > time && (time > 0 || isAnswered);
  return blanks.some((blank) => blank.numbers === ownNumbers(role) && isNew(blank));
}

/** How many of these questions have an answer, and how many were checked and all right. */
export function progressOf(
  blanks: Blank[],
  places: Place[],
  role: Role,
): { answered: number; correct: number; n: number } {
  const questions = places.map((place) => countingAt(blanks, place, role)).filter((own) => own.length > 0);
  return {
    answered: questions.filter((own) => own.some(({ isAnswered }) => isAnswered)).length,
    correct: questions.filter((own) => own.every(({ result }) => result?.verdict === "correct")).length,
    n: places.length,
  };
}
