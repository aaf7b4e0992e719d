// What the calls of the steps after printing share.
import { join } from "pathe";
import { assessmentFiles, assessmentName } from "../../course/assessments/files.ts";
import { openRecord } from "../../exam/record/record.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import { Fault, Faults } from "../../model/fault.ts";
import { say } from "../../wording/studio/run.ts";
import { address } from "../app/address.ts";
import { type Problem, problemsIn } from "../backend/problems.ts";
import type { Session } from "../backend/session.ts";
import type { Overview } from "./overview/calls.ts";

export type Which = Pick<Overview, "kind" | "name">;

/** The course, the record, and the start of a job's request. */
export async function workOf(session: Session, { kind, name }: Which) {
  const course = await session.course();
  const isThere =
    (kind === "exam" || kind === "set") && assessmentFiles(course, kind).map(assessmentName).includes(name);
  if (!isThere) throw new Fault(say("gone"));
  return {
    course,
    record: openRecord(course, name),
    request: { ...session.request, name: `${kind}s/${name}` },
  };
}

export function taskFor(job: string, { kind, name }: Which, title: string) {
  return { key: `${job} ${kind}/${name}`, title, address: address("run", kind, name) };
}

/** Files are called as the teacher called them. */
export function withPlainNames({ root }: Session, text: string): string {
  return text
    .replaceAll(`${root}/`, "")
    .replace(/records\/[^/]+\/work\/[^/]+\/|\.psetgen\/uploads\/[^/]+\//g, "");
}

export function plainProblems(session: Session, faults: Fault[]): Problem[] {
  const plain = (text?: string) => text && withPlainNames(session, text);
  return problemsIn(new Faults(faults)).map((problem) => ({
    ...problem,
    message: withPlainNames(session, problem.message),
    file: plain(problem.file),
    hint: plain(problem.hint),
  }));
}

/** For a file that is made only to be downloaded. It is removed with the uploads. */
export function downloadPath(session: Session, name: string): string {
  ignoreInGit(session.host.fs, session.path(".psetgen"));
  return join(session.path(".psetgen/uploads"), crypto.randomUUID(), name);
}
