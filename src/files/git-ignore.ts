// Output holds keys and students' work, and the course may be a public repository.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "./atomic-write.ts";

export const IGNORE_FILE = ".gitignore";
const HARMLESS = new Set([".DS_Store", "Thumbs.db", "desktop.ini", IGNORE_FILE]);

export function isNewOrEmpty(folder: string): boolean {
  return !existsSync(folder) || readdirSync(folder).every((name) => HARMLESS.has(name));
}

/** Makes one of psetgen's folders, and hides all of it from git. A `.gitignore` that is there stays as it is. */
export function ignoreInGit(folder: string): void {
  if (!existsSync(join(folder, IGNORE_FILE))) writeAtomically(join(folder, IGNORE_FILE), "*\n");
}

/** For a folder that the user names. One with other things in it may be meant for git. */
export function ignoreIfNew(folder: string): void {
  if (isNewOrEmpty(folder)) ignoreInGit(folder);
}
