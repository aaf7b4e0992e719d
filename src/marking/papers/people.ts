// Who may have written a paper.

import type { Student } from "../../course/roster/roster.ts";
import type { CopyRecord } from "../../exam/manifest.ts";
import { idFinder } from "../responses/id-finder.ts";
import { nameKey } from "../responses/role.ts";

export class People {
  /** Those on the roster, and those for whom a paper was printed. */
  readonly known: Pick<Student, "id" | "name">[];
  /** By id or name. */
  readonly find: (text: string) => Pick<Student, "id" | "name"> | undefined;

  constructor(copies: CopyRecord[], roster: Student[] = []) {
    const onRoster = idFinder(roster);
    const printedFor = [...new Map(copies.map((copy) => [copy.id, copy])).values()].filter(
      ({ id, name }) => name !== undefined && !onRoster(id),
    );
    this.known = [...roster, ...printedFor].map(({ id, name }) => ({ id, name }));
    this.find = idFinder(this.known);
  }

  /** The same for each way to name one student. */
  readonly keyOf = (text: string): string => nameKey(this.find(text)?.id ?? text);
}
