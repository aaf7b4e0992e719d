// Before records/NAME/, markers' files and what was last graded lay in out/NAME-marks/.

import { join } from "pathe";
import { writeAtomically } from "../files/atomic-write.ts";
import type { FileSystem } from "../files/file-system.ts";

interface Target {
  fs: FileSystem;
  courseRoot: string;
  names: string[];
  marks: string;
  create(): void;
}

export function formerMarksFolder(courseRoot: string, name: string): string {
  return join(courseRoot, "out", `${name}-marks`);
}

/** A copy has its size in its name, so that no older copy can replace it. The old folder stays: people put files there. */
export function takeOverMarks(record: Target): void {
  const { fs } = record;
  for (const folder of record.names.map((name) => formerMarksFolder(record.courseRoot, name))) {
    for (const name of fs.find("**/*.jsonl?(.txt)", { cwd: folder, caseSensitiveMatch: false })) {
      const from = join(folder, name);
      const to = join(record.marks, name.replace(/\.jsonl(\.txt)?$/i, `-${fs.stat(from)?.size}.jsonl`));
      if (fs.exists(to)) continue;
      record.create();
      writeAtomically(fs, to, fs.read(from));
    }
  }
}
