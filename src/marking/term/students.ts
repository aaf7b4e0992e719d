// One row for each student, from the results of several sets and exams.
import { naturalOrder } from "../../course/course.ts";
import type { Student } from "../../course/roster/roster.ts";
import type { StudentResult } from "../gradebook/results.ts";
import { idFinder } from "../responses/id-finder.ts";
import { nameKey } from "../responses/role.ts";

export interface TermStudent {
  id: string;
  name: string;
  /** By the heading of the set or exam. */
  results: Map<string, StudentResult>;
  /** A numbered copy that nobody has been named for. It is no student yet. */
  isUnnamed?: boolean;
  /** The result's key, where one set or exam has the id twice. */
  key?: string;
  isOnRoster?: boolean;
}

export function termStudents(
  works: { heading: string; students?: StudentResult[] }[],
  roster: Student[] = [],
): TermStudent[] {
  const isUnnamed = ({ remarks }: StudentResult) => remarks.some(({ kind }) => kind === "unnamed");
  const doubled = new Set(
    works.flatMap(({ students = [] }) => {
      const ids = students.filter((each) => !isUnnamed(each)).map(({ id }) => nameKey(id));
      return ids.filter((id, index) => ids.indexOf(id) < index);
    }),
  );
  const idOf = ({ id, name, goesByName }: StudentResult) => (goesByName ? name : id);
  const rows: TermStudent[] = roster.map(({ id, name = "" }) => ({
    id,
    name,
    results: new Map(),
    isOnRoster: true,
  }));
  for (const { heading, students = [] } of works) {
    const people = rows.filter((row) => !row.isUnnamed && !row.key);
    const find = idFinder(people);
    // A class that was listed by names alone has those for ids.
    const findByName = idFinder(people.filter(({ id, name }) => id === name));
    const ids = new Set(students.filter((each) => !isUnnamed(each)).map((each) => nameKey(idOf(each))));
    for (const result of students) {
      const [id, name] = [idOf(result), result.name];
      const key = doubled.has(nameKey(id)) ? result.key : undefined;
      const match = isUnnamed(result)
        ? undefined
        : key
          ? rows.find((row) => row.key === key)
          : (find(id) ?? findByName(name));
      // A loose match never takes the row of a student who is here under its very id.
      const isFree =
        match &&
        !match.results.has(heading) &&
        (nameKey(match.id) === nameKey(id) || !ids.has(nameKey(match.id)));
      const row = isFree ? match : { id, name, key, isUnnamed: isUnnamed(result), results: new Map() };
      if (!isFree) rows.push(row);
      row.name ||= name;
      row.results.set(heading, result);
    }
  }
  const others = rows
    .slice(roster.length)
    .filter(({ results }) => roster.length === 0 || [...results.values()].some(({ total }) => total))
    .sort((a, b) => Number(a.isUnnamed) - Number(b.isUnnamed) || naturalOrder(a.id, b.id));
  return [...rows.slice(0, roster.length), ...others];
}
