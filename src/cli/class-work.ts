// What `grade` and `review` share: their options, and finding a class's work.
import { unescape as decodeLeniently } from "node:querystring";
import type { Command } from "commander";
import { type Course, findExercise } from "../bank/course.ts";
import { findSheet } from "../bank/sheet-files.ts";
import type { Engine } from "../exercise/exercise.ts";
import { Fault } from "../exercise/fault.ts";
import type { Assignment } from "../responses/hand-ins/assignment.ts";
import { collect } from "../responses/hand-ins/collect.ts";
import { handInSource } from "../responses/hand-ins/source.ts";
import { findPapers, scansAt } from "../responses/papers/find.ts";
import { paperSource } from "../responses/papers/source.ts";
import type { Source } from "../responses/record.ts";
import { linkAssignment } from "../site/classroom/work/link-assignment.ts";
import { parseContentsLink } from "../site/contents-link.ts";
import type { Student } from "../tables/roster.ts";
import { engineOption } from "./options.ts";
import { type RosterOptions, studentsFrom, withRosterOptions } from "./roster.ts";

export interface WorkOptions extends RosterOptions {
  dir: string;
  papers?: string;
  late: boolean;
  newKeys?: boolean;
  void?: string[];
  engine?: Engine;
}

export function withWorkOptions(command: Command): Command {
  return withRosterOptions(command)
    .argument("<name>", "a set, an exam, or the link that students got")
    .option("--no-late", "leave out what was handed in after the due date")
    .option("--papers <folder>", "where the exam was printed (default: beside answers.csv, or out/NAME)")
    .option("--new-keys", "mark an exam against its mended exercises, in place of the printed keys")
    .option(
      "--void <exercise>",
      "leave it out of everyone's total; may be repeated",
      (id, ids: string[] = []) => [...ids, id.normalize("NFC")],
    )
    .addOption(engineOption());
}

/** `name` is that of a set or an exam, the link to a set, or a link that lists exercises. */
export function assignmentFor(course: Course, name: string): Assignment {
  const [, path = "", query] = /^([^?#]*)(\?[^#]*)?/.exec(name) ?? [];
  const linkedSet = /(?:^|\/)sets\/([^/]+)\/?$/.exec(path)?.[1];
  if (linkedSet || !query) {
    const sheet = findSheet(course, linkedSet ? `sets/${decodeLeniently(linkedSet)}` : name);
    return { name: sheet.name, sheet };
  }
  const isId = (id: string) =>
    course.exercises.some((each) => each.id === id && each.visibility !== "private");
  const link = parseContentsLink(query, isId);
  for (const problem of link.problems) if (problem.kind === "unknownItem") findExercise(course, problem.name);
  if (link.items.length > 0) return linkAssignment(link, link.heading ?? course.title);
  throw new Fault("the link names no exercise", {
    hint: "Give the link that the students got, in quotation marks.",
  });
}

export async function findWork(
  course: Course,
  name: string,
  paths: string[],
  options: WorkOptions & { for?: string },
): Promise<{ source: Source; roster?: Student[] }> {
  const collection = await collect(paths.some(scansAt) ? [] : paths);
  const papers = collection.received.length > 0 ? undefined : findPapers(course, name, paths, options.papers);
  if (papers) {
    const printedIds = papers.manifest.copies.flatMap(({ id, name }) => (name === undefined ? [] : id));
    const roster = await studentsFrom({ ...options, printedIds });
    return { roster, source: paperSource(course, papers, { ...options, roster }) };
  }
  const assignment = assignmentFor(course, name);
  if (assignment.sheet.kind === "exam") {
    throw new Fault(
      `"${assignment.name}" is an exam, which is graded from its scans, or from the answers.csv beside its manifest.json`,
      {
        hint: `Print it first, or name its folder with --papers. For a set of this name, write sets/${assignment.name}.`,
      },
    );
  }
  if (options.newKeys) {
    throw new Fault("--new-keys is for printed exams", {
      hint: "Leave it out: hand-ins are always marked against the exercises as they are.",
    });
  }
  // A platform's export has several columns of ids, and the students have typed one of them.
  const printedIds = options.for ? collection.received.map(({ handIn }) => handIn.role.id) : undefined;
  const roster = await studentsFrom({ ...options, printedIds });
  return {
    roster,
    source: handInSource(course, assignment, collection, {
      roster,
      takesLate: options.late,
      void: options.void,
    }),
  };
}
