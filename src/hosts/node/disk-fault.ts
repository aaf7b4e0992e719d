import { Fault } from "../../model/fault.ts";

const FULL = { cause: "the disk is full", hint: "Free some space, and try again." };
const LOCKED = {
  cause: "it is protected, or another program has it open",
  hint: "Close it there, or check that you may use it, and try again.",
};
const IN_THE_WAY = {
  cause: "a file is where a folder should be",
  hint: "Move that file away, and try again.",
};

const CAUSES: Record<string, { cause: string; hint: string }> = {
  ENOSPC: FULL,
  EDQUOT: { ...FULL, cause: "your share of the disk is full" },
  EFBIG: { cause: "the disk takes no file of this size", hint: "Use a folder on another disk." },
  EROFS: { cause: "the disk is read-only", hint: "Use a folder on another disk." },
  EPERM: LOCKED,
  EACCES: LOCKED,
  EBUSY: LOCKED,
  EEXIST: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
  EISDIR: { cause: "it is a folder", hint: "Check the path." },
  ENOENT: { cause: "there is no such file", hint: "Check the path." },
  ENAMETOOLONG: { cause: "its name is too long", hint: "Use a shorter name or path." },
  EIO: { cause: "the disk does not answer", hint: "Check that it is connected, and try again." },
};

/** What the system refused, in a user's words. Any other error is given back as it is. */
export function diskFault(error: unknown, action: "read" | "written" | "used", file?: string): unknown {
  if (!(error instanceof Error && "syscall" in error)) return error;
  const { code = "", path, message } = error as NodeJS.ErrnoException;
  const place = file ?? path;
  // It may be of a network or of a program.
  if (!(place || CAUSES[code])) return new Fault(message);
  const { cause, hint } = CAUSES[code] ?? { cause: message };
  return new Fault(`${place ? "" : "a file "}cannot be ${action}: ${cause}`, { file: place, hint });
}
