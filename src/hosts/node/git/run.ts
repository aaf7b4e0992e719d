import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { Fault } from "../../../model/fault.ts";

/** Git ran, and refused. The message is its own. */
export class GitError extends Error {}

/** Runs the user's own git, which has their keys and asks for their password. Gives what it printed. */
export async function git(args: string[], input: Iterable<string | Uint8Array> = []): Promise<string> {
  const child = spawn("git", args);
  const ended = once(child, "close").catch(() => {
    throw new Fault("git is not installed", { hint: "Get it from git-scm.com, and run the command again." });
  });
  // Where git stops reading, its exit code tells why.
  pipeline(input, child.stdin).catch(() => {});
  const [[code], output, errors] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  if (code !== 0) throw new GitError(errors.trim());
  return output.trim();
}
