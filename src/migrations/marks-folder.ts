// Before records/NAME/, markers' files and what was last graded lay in out/NAME-marks/.
import fs from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { writeAtomically } from "../files/atomic-write.ts";

interface Target {
  courseRoot: string;
  names: string[];
  marks: string;
  create(): void;
}

export function formerMarksFolder(courseRoot: string, name: string): string {
  return join(courseRoot, "out", `${name}-marks`);
}

/** Markers' files only grow, so the longer one is the newer. The old folder stays, since people put files there. */
export function takeOverMarks(record: Target): void {
  for (const folder of record.names.map((name) => formerMarksFolder(record.courseRoot, name))) {
    for (const name of glob.sync("**/*.jsonl?(.txt)", { cwd: folder, caseSensitiveMatch: false })) {
      const [from, to] = [join(folder, name), join(record.marks, name)];
      if (fs.statSync(from).size <= (fs.statSync(to, { throwIfNoEntry: false })?.size ?? 0)) continue;
      record.create();
      writeAtomically(to, fs.readFileSync(from));
    }
  }
}
