// A make-up: who sits it, and what it takes over from the sittings before.

import { numberedStudents, type Student } from "../course/roster/roster.ts";
import { Fault } from "../model/fault.ts";
import { suggest } from "../model/suggestion.ts";
import type { Destination } from "./destination.ts";
import type { CopyRecord } from "./manifest.ts";
import { isMaster } from "./versions.ts";

export function studentCalled(asked: string, students: Student[]): Student {
  const id = asked.normalize("NFC");
  const found = students.findLast((student) => student.id === id);
  if (found) return found;
  const ids = students.slice(0, 2000).map((student) => student.id);
  throw new Fault(`there is no student "${asked}"`, { hint: suggest(id, ids) });
}

/** The copies of the exam's other sittings. Empty unless this is a make-up. */
export function copiesBefore({ sitting, otherPrintings }: Destination): CopyRecord[] {
  if (sitting === undefined) return [];
  return otherPrintings().flatMap(({ manifest }) => (manifest.sitting === sitting ? [] : manifest.copies));
}

/** Further copies are numbered on from the earlier ones, so that a number stands for one student. */
export function spareCopies(count: number, before: CopyRecord[]): Student[] {
  const last = before.reduce(
    (most, { id, name }) => (name === undefined ? Math.max(most, Number(id) || 0) : most),
    0,
  );
  return numberedStudents(last + count).slice(last);
}

/** A folder's copies keep their numbers, and further ones take none that another sitting has. */
export function numberedCopies(count: number, destination: Destination): Student[] {
  const { previous, sitting, otherPrintings } = destination;
  const own = (previous?.copies ?? []).filter((copy) => copy.name === undefined && !isMaster(copy));
  const kept = own
    .map(({ id }) => ({ id }))
    .sort((a, b) => Number(a.id) - Number(b.id))
    .slice(0, count);
  const others =
    sitting === undefined && previous
      ? otherPrintings().flatMap(({ manifest }) => (manifest.sitting === undefined ? [] : manifest.copies))
      : copiesBefore(destination);
  return [...kept, ...spareCopies(count - kept.length, [...own, ...others])];
}
