// records/NAME/work/: the files that came back from the class, where they were given to psetgen to keep.
import { basename, extname, join } from "pathe";
import { naturalOrder } from "../../course/course.ts";
import type { AssessmentRecord } from "../../exam/record/record.ts";

export const WORK_KINDS = ["scans", "sheets", "hand-ins"] as const;
export type WorkKind = (typeof WORK_KINDS)[number];

const CLUTTER = /^(\.|~\$|Thumbs\.db$|desktop\.ini$)/;

export function keptFolder(record: AssessmentRecord, kind: WorkKind): string {
  return join(record.folder, "work", kind);
}

export function keptFiles(record: AssessmentRecord, kind: WorkKind): string[] {
  const folder = keptFolder(record, kind);
  const names = record.fs.list(folder).filter((name) => !CLUTTER.test(name));
  return names.sort(naturalOrder).map((name) => join(folder, name));
}

/** Copies the file in under its own name, with a number where that is taken, or is among `others`. Gives its path. */
export function keepFile(
  record: AssessmentRecord,
  kind: WorkKind,
  file: string,
  others: string[] = [],
): string {
  const { fs } = record;
  const folder = keptFolder(record, kind);
  const own = basename(file).normalize("NFC").replace(CLUTTER, "_$&");
  const taken = new Set([...fs.list(folder), ...others].map((name) => name.normalize("NFC").toLowerCase()));
  let name = own;
  for (let number = 2; taken.has(name.toLowerCase()); number++)
    name = `${basename(own, extname(own))} (${number})${extname(own)}`;
  record.create();
  // Half a file must never pass for the class's work.
  const partial = join(folder, `.${name}`);
  fs.copy(file, partial);
  fs.move(partial, join(folder, name));
  return join(folder, name);
}
