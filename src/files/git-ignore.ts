// Output holds keys and students' work, and the course may be a public repository.
import { join } from "pathe";
import { writeAtomically } from "./atomic-write.ts";
import type { FileSystem } from "./file-system.ts";

export const IGNORE_FILE = ".gitignore";
const HARMLESS = new Set([".DS_Store", "Thumbs.db", "desktop.ini", IGNORE_FILE]);

export function isNewOrEmpty(fs: FileSystem, folder: string): boolean {
  return fs.list(folder).every((name) => HARMLESS.has(name));
}

/** Makes one of psetgen's folders, and hides all of it from git. A `.gitignore` that is there stays as it is. */
export function ignoreInGit(fs: FileSystem, folder: string): void {
  if (!fs.exists(join(folder, IGNORE_FILE))) writeAtomically(fs, join(folder, IGNORE_FILE), "*\n");
}

/** For a folder that the user names. One with other things in it may be meant for git. */
export function ignoreIfNew(fs: FileSystem, folder: string): void {
  if (isNewOrEmpty(fs, folder)) ignoreInGit(fs, folder);
}
