// The course's text files, as the editors see them.
import { writeAtomically } from "../../files/atomic-write.ts";
import { readText } from "../../files/text.ts";
import { Fault } from "../../model/fault.ts";
import { LIMITS, megabytes } from "../../model/limits.ts";
import type { Session } from "../backend/session.ts";

/** Null where there is no such file. */
export function read(session: Session, file: string): string | null {
  const [{ fs }, path] = [session.host, session.path(file)];
  return fs.exists(path) ? readText(fs, path, file) : null;
}

/** Writes only over `base`, the text that the edit started from. Gives the file's text afterwards. */
export function save(session: Session, file: string, text: string, base?: string | null): string | null {
  const [{ fs }, path] = [session.host, session.path(file)];
  const now = read(session, file);
  if (now !== (base ?? null) || now === text) return now;
  if (new TextEncoder().encode(text).length > LIMITS.sourceBytes)
    throw new Fault(`the text is longer than the limit of ${megabytes(LIMITS.sourceBytes)}`, {
      hint: "Undo the last paste.",
    });
  if (text.includes("\0"))
    throw new Fault("the text has a character that no text file can hold", { hint: "Undo the last paste." });
  const usesCrLf = now !== null && fs.read(path).includes(13);
  writeAtomically(fs, fs.realPath(path), usesCrLf ? text.replaceAll("\n", "\r\n") : text);
  session.changed();
  return read(session, file);
}
