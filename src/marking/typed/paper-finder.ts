// Which paper a typed row is for. Its code says so. Without one, its id must have only one paper.
import type { CopyRecord } from "../../exam/manifest.ts";
import { isMaster } from "../../exam/versions.ts";
import { listed } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import type { Photocopier } from "../papers/photocopied.ts";
import { idFinder } from "../responses/id-finder.ts";
import { nameKey, tidyName } from "../responses/role.ts";

const codeKey = (code: string) => nameKey(code).replace(/[^\p{L}\p{N}]/gu, "");

function grouped(copies: CopyRecord[], keyOf: (copy: CopyRecord) => string): Map<string, CopyRecord[]> {
  const groups = new Map<string, CopyRecord[]>();
  for (const copy of copies) groups.set(keyOf(copy), [...(groups.get(keyOf(copy)) ?? []), copy]);
  return groups;
}

/** Gives the papers that fit a row, or why none does. Rows without a code are for the `uncoded` copies. */
export function paperFinder(copies: CopyRecord[], uncoded: CopyRecord[]) {
  const byCode = grouped(copies, ({ code }) => codeKey(code));
  const byId = grouped(uncoded, ({ id }) => nameKey(id));
  const find = idFinder([...byId.values()].map((own) => own.at(-1) as CopyRecord));
  return (id: string, code: string): CopyRecord[] | Fault => {
    if (codeKey(code)) {
      const coded = byCode.get(codeKey(code)) ?? [];
      const own = id ? coded.filter((copy) => idFinder([copy])(id)) : coded;
      if (own.length > 0) return own;
      const message = coded[0]
        ? `the code ${coded[0].code} is on the paper of "${coded[0].id}", not of "${tidyName(id)}"`
        : `no paper of this exam has the code "${tidyName(code)}"`;
      const lost = coded[0]
        ? ""
        : " If they are right, name the folder that it was printed to with --papers, or put back records/.";
      const hint = "Type the id and the code that are on the paper.";
      return new Fault(message, { hint, inTerminal: hint + lost });
    }
    const student = find(id);
    if (student) return byId.get(nameKey(student.id)) ?? [];
    const message = id ? `unknown student: no paper was printed for "${tidyName(id)}"` : "this row has no id";
    return new Fault(message, { hint: "Type the id that is on the paper." });
  };
}

export interface Naming {
  id: string;
  code: string;
  version: string;
}

/** "b", "Version B" and "Gruppe B" all mean B. */
const letterOf = (version: string) => /(?:^|\s)([a-z])\W*$/i.exec(version)?.[1]?.toUpperCase() ?? version;

/**
 * The same for rows that may name a version. One of a master's students is told by that, or by its code, with any
 * id. `near` are the masters that a version alone may mean.
 */
export function versionFinder(
  copies: CopyRecord[],
  { uncoded, near, photocopy }: { uncoded: CopyRecord[]; near: CopyRecord[]; photocopy: Photocopier },
) {
  const isOwn = (copy: CopyRecord) => !isMaster(copy);
  const find = paperFinder(copies.filter(isOwn), uncoded.filter(isOwn));
  const masters = copies.filter(isMaster);
  const hint = "Type the student's id or name, and the version that is on their paper.";
  return ({ id, code, version }: Naming): CopyRecord[] | Fault => {
    const letter = letterOf(version);
    const isCoded = codeKey(code) !== "";
    const coded = masters.filter((master) => codeKey(master.code) === codeKey(code));
    const own = coded.length > 0 ? coded : find(id, code);
    const found = own instanceof Fault ? [] : own;
    const isPhotocopy = near.some(({ withdrawn }) => !withdrawn) || found.length === 0;
    const meant = !isCoded && near.length > 0 && isPhotocopy && (letter || found.length === 0) ? near : found;
    if (meant.length === 0) return own;
    if (meant === near && !letter) return new Fault("this row has no version", { hint });
    const fitting = meant.filter((copy) => !letter || !copy.version || copy.version === letter);
    if (fitting.length === 0) {
      const known = listed([...new Set(meant.map((copy) => copy.version ?? ""))]);
      const cause = meant === near ? `the versions are ${known}` : `this paper is version ${known}`;
      return new Fault(`${cause}, not "${tidyName(version)}"`, { hint });
    }
    if (!id && fitting.some(isMaster)) return new Fault("this row has no id", { hint });
    return fitting.map((copy) => (isMaster(copy) ? photocopy(copy, id) : copy));
  };
}
