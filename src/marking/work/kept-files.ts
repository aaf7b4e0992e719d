// records/NAME/work/: the files that came back from the class, where they were given to psetgen to keep.
import { join } from "pathe";
import { naturalOrder } from "../../course/course.ts";
import type { AssessmentRecord } from "../../exam/record/record.ts";
import type { FileSystem } from "../../files/file-system.ts";

export const WORK_KINDS = ["scans", "sheets", "hand-ins"] as const;
export type WorkKind = (typeof WORK_KINDS)[number];

export function keptFolder(record: AssessmentRecord, kind: WorkKind): string {
  return join(record.folder, "work", kind);
}

export function keptFiles(fs: FileSystem, record: AssessmentRecord, kind: WorkKind): string[] {
  const folder = keptFolder(record, kind);
  const names = fs.list(folder).filter((name) => !/^(\.|~\$|Thumbs\.db$|desktop\.ini$)/.test(name));
  return names.sort(naturalOrder).map((name) => join(folder, name));
}
