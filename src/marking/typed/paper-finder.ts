// Which paper a typed row is for. Its code says so. Without one, its id must have only one paper.
import type { CopyRecord } from "../../exam/manifest.ts";
import { Fault } from "../../model/fault.ts";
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
