// A run that is killed cannot clear up. So what it makes carries its process id, and the next run does.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** The paths in `folder` that are named `PREFIX` + `PID`, or that + `-ANYTHING`, by a process that has ended. */
export function leftoversIn(folder: string, prefix: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const pid = name.startsWith(prefix) && /^(\d+)(-|$)/.exec(name.slice(prefix.length))?.[1];
    return pid && !isRunning(Number(pid)) ? join(folder, name) : [];
  });
}
