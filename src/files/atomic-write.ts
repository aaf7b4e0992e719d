import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname } from "node:path";
import { writing } from "../hosts/node/disk-fault.ts";
import { Fault } from "../model/fault.ts";

const PAUSES_MILLISECONDS = [10, 30, 100, 300, 600, 1000];

/** Windows refuses to rename what any program has open, and a virus scanner opens each new file for a moment. */
export function renamePatiently(
  from: string,
  to: string,
  platform = process.platform,
  rename = fs.renameSync,
) {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      return rename(from, to);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (platform !== "win32" || !["EPERM", "EACCES", "EBUSY"].includes(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  throw new Fault("cannot be replaced, since it is read-only or another program has it open", {
    file: to,
    hint: "Close it there, and run the command again.",
  });
}

/** Files that belong together: on a full disk, none of them changes. Readers never see a part of one. */
export function writeTogether(files: Record<string, string | Uint8Array>): void {
  const ending = `.${randomUUID()}.tmp`;
  const begun: string[] = [];
  try {
    for (const [path, content] of Object.entries(files)) {
      writing(path, () => {
        fs.mkdirSync(dirname(path), { recursive: true });
        begun.push(path);
        fs.writeFileSync(path + ending, content);
      });
    }
    for (const path of begun) writing(path, () => renamePatiently(path + ending, path));
  } catch (error) {
    for (const path of begun.filter((each) => fs.existsSync(each + ending))) fs.rmSync(path + ending);
    throw error;
  }
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  writeTogether({ [path]: content });
}
