import { Fault } from "../model/fault.ts";
import type { Content, FileSystem } from "./file-system.ts";

/** For work on a stand-in for `file`: its faults name the file that the user knows. */
export function inPlaceOf<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.message, { ...error.details, file }) : error;
  }
}

/** Files that belong together: on a full disk, none of them changes. Readers never see a part of one. */
export function writeTogether(fs: FileSystem, files: Record<string, Content>): void {
  const ending = `.${crypto.randomUUID()}.tmp`;
  try {
    for (const [path, content] of Object.entries(files))
      inPlaceOf(path, () => fs.write(path + ending, content));
    for (const path of Object.keys(files)) fs.move(path + ending, path);
  } catch (error) {
    for (const path of Object.keys(files)) if (fs.exists(path + ending)) fs.remove(path + ending);
    throw error;
  }
}

export function writeAtomically(fs: FileSystem, path: string, content: Content): void {
  writeTogether(fs, { [path]: content });
}
