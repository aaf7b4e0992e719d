import { hashOf } from "../model/versions/hash.ts";

const LONGEST_BYTES = 120;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** The id, where every system allows it as a file's name. Otherwise a hash keeps what is left of it unique. */
export function fileStem(id: string): string {
  const safe = id.replace(/[^\p{L}\p{M}\p{N} _.,@+'()-]|^[-. ]|[. ]$/gu, "_");
  if (safe === id && new TextEncoder().encode(id).length <= LONGEST_BYTES && !RESERVED_ON_WINDOWS.test(id))
    return id;
  return `${[...safe.replaceAll(".", "_")].slice(0, 25).join("")}~${hashOf(id).slice(0, 8)}`;
}

/** One student's places in the output folder. Those who have a version share its key. */
export function filesOf(id: string, version?: string): { paper: string; key: string; data: string } {
  const stem = fileStem(id);
  return { paper: `students/${stem}.pdf`, key: `keys/${version ?? stem}.pdf`, data: `data/${stem}` };
}
