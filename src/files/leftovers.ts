// A run that is killed cannot clear up. So what it makes carries its id, and the next run does.
import { join } from "pathe";
import type { FileSystem } from "./file-system.ts";

/** The paths in `folder` that are named `PREFIX` + `ID`, or that + `-ANYTHING`, by a run that has ended. */
export function leftoversIn(fs: FileSystem, folder: string, prefix: string): string[] {
  return fs.list(folder).flatMap((name) => {
    const id = name.startsWith(prefix) && /^(\d+)(-|$)/.exec(name.slice(prefix.length))?.[1];
    return id && !fs.runs.isAlive(Number(id)) ? join(folder, name) : [];
  });
}
