// Students who wrote on photocopies of a version's master. A typed row gives each a paper of their own.

import type { Student } from "../../course/roster/roster.ts";
import type { CopyRecord } from "../../exam/manifest.ts";
import type { Printing } from "../../exam/printings.ts";
import { idFinder } from "../responses/id-finder.ts";
import { nameKey, tidyName } from "../responses/role.ts";

export type Photocopier = (master: CopyRecord, student: string) => CopyRecord;

/** The papers that it makes are added to `copies`. Each way to name one student gives the same paper. */
export function photocopier(copies: Map<CopyRecord, Printing>, roster: Student[] = []): Photocopier {
  const onRoster = idFinder(roster);
  const made = new Map<string, CopyRecord>();
  return (master, student) => {
    const { id = tidyName(student), name = "" } = onRoster(student) ?? {};
    const key = `${master.code} ${nameKey(id)}`;
    const copy = made.get(key) ?? { ...master, id, name, withdrawn: undefined, sharesNumber: undefined };
    made.set(key, copy);
    copies.set(copy, copies.get(master) as Printing);
    return copy;
  };
}
