// Versions A, B, …: several students have the same questions, and one key serves them all.

import type { Student } from "../course/roster/roster.ts";

export const MOST_VERSIONS = 26;

type Versioned = Pick<Student, "id" | "name" | "version">;

/** A version's paper for the photocopier, which is nobody's own. */
export function isMaster({ id, name, version }: Versioned): boolean {
  return version === id && name === undefined;
}

export function masters(count: number): Student[] {
  return Array.from({ length: count }, (_, index) => {
    const version = String.fromCharCode(65 + index);
    return { id: version, version };
  });
}

/** Whom the seeds are derived for. No student's id has a line break. */
export function seedOwnerOf({ id, version }: Versioned): string {
  return version === undefined ? id : `version\n${version}`;
}

/** The versions take turns, so that neighbours in the stack differ. Those who have one in `earlier` keep it. */
export function withVersions(students: Student[], count: number, earlier: Versioned[]): Student[] {
  if (count === 0) return students.map((student) => ({ ...student, version: undefined }));
  const had = new Map(earlier.map(({ id, version }) => [id, version]));
  const uses = new Map(masters(count).map(({ id }) => [id, 0]));
  const use = (version: string) => uses.set(version, (uses.get(version) ?? 0) + 1);
  for (const version of students.flatMap(({ id }) => had.get(id) ?? [])) use(version);
  return students.map((student) => {
    if (isMaster(student)) return student;
    const kept = had.get(student.id);
    const version = kept ?? ([...uses].sort(([, a], [, b]) => a - b)[0] as [string, number])[0];
    if (!kept) use(version);
    return { ...student, version };
  });
}

/** One copy of each version, and every copy that has none. */
export function withOwnKeys<T extends Versioned>(copies: T[]): T[] {
  const own = [...new Map(copies.map((copy) => [copy.version ?? copy.id, copy])).values()];
  return own.sort((a, b) => (a.version ?? "").localeCompare(b.version ?? ""));
}
