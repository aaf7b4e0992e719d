// What `grade` and `review` share: their options, and finding a class's work.

import { unescape as decodeLeniently } from "node:querystring";
import { type Command, Option } from "commander";
import { findAssessment } from "../course/assessments/files.ts";
import { type Course, findExercise } from "../course/course.ts";
import type { Student } from "../course/roster/roster.ts";
import { namedIds } from "../exam/manifest.ts";
import {
  type Amendment,
  amended,
  type Corrections,
  correctionNotes,
  keepAmendment,
  todaysIds,
} from "../exam/record/corrections.ts";
import { type AssessmentRecord, openRecord } from "../exam/record/record.ts";
import { forgetRoster, keepRoster, keptRoster } from "../exam/record/roster.ts";
import type { Assignment } from "../marking/hand-ins/assignment.ts";
import { collect } from "../marking/hand-ins/collect.ts";
import { handInSource } from "../marking/hand-ins/source.ts";
import { findPapers, scansAt } from "../marking/papers/find.ts";
import { paperSource } from "../marking/papers/source.ts";
import type { Source } from "../marking/responses/record.ts";
import type { Engine } from "../model/exercise.ts";
import { Fault } from "../model/fault.ts";
import { linkAssignment } from "../site/classroom/work/link-assignment.ts";
import { parseContentsLink } from "../site/contents-link.ts";
import { engineOption } from "./options.ts";
import { type RosterOptions, studentsFrom, withRosterOptions } from "./roster.ts";

export interface WorkOptions extends Omit<RosterOptions, "roster">, Amendment {
  /** False forgets the one that was kept. */
  roster?: string | false;
  dir: string;
  papers?: string;
  late: boolean;
  engine?: Engine;
}

const addId = (id: string, ids: string[] = []) => [...ids, id.normalize("NFC")];

export function withWorkOptions(command: Command): Command {
  return withRosterOptions(command)
    .argument("<name>", "a set, an exam, or the link that students got")
    .option("--no-roster", "forget the roster that was given last time")
    .option("--no-late", "leave out what was handed in after the due date")
    .option("--papers <folder>", "the printing that rows without a code belong to")
    .option("--new-keys", "from now on, mark an exam against its mended exercises")
    .addOption(new Option("--printed-keys", "undo --new-keys").conflicts("newKeys"))
    .option("--void <exercise>", "from now on, leave it out of everyone's total; may be repeated", addId)
    .option("--unvoid <exercise>", "undo --void; may be repeated", addId)
    .addOption(engineOption());
}

/** `name` is that of a set or an exam, the link to a set, or a link that lists exercises. */
export function assignmentFor(course: Course, name: string): Assignment {
  const [, path = "", query] = /^([^?#]*)(\?[^#]*)?/.exec(name) ?? [];
  const linkedSet = /(?:^|\/)sets\/([^/]+)\/?$/.exec(path)?.[1];
  if (linkedSet || !query) {
    const assessment = findAssessment(course, linkedSet ? `sets/${decodeLeniently(linkedSet)}` : name);
    return { name: assessment.name, assessment };
  }
  const isId = (id: string) =>
    course.exercises.some((each) => each.id === id && each.visibility !== "private");
  const link = parseContentsLink(query, isId);
  for (const problem of link.problems) if (problem.kind === "unknownItem") findExercise(course, problem.name);
  if (link.entries.length > 0) return linkAssignment(link, link.heading ?? course.title);
  throw new Fault("the link names no exercise", {
    hint: "Give the link that the students got, in quotation marks.",
  });
}

export interface ClassWork {
  record: AssessmentRecord;
  source: Source;
  roster?: Student[];
  voided: string[];
  /** What this run voids. */
  anew: string[];
  /** On the corrections that hold. */
  notes: string[];
  /** Puts this run's corrections and roster into the record, once they have proved usable. */
  keep(): void;
}

type Asked = WorkOptions & { for?: string; out?: string };

async function rosterFor(record: AssessmentRecord, options: Asked, printedIds?: string[]) {
  const { roster: file } = options;
  if (file !== undefined) return studentsFrom({ ...options, roster: file || undefined, printedIds });
  const kept = await keptRoster(record, printedIds);
  for (const note of kept?.notes ?? []) console.error(note);
  return kept?.students;
}

function classWork(
  course: Course,
  record: AssessmentRecord,
  options: Asked,
  roster: Student[] | undefined,
  sourceFor: (corrections: Corrections) => Source,
): ClassWork {
  const corrections = amended(course, record, options);
  const keep = () => {
    keepAmendment(course, record, options);
    // A platform's export, or a gradebook in another folder, may be of one class among several.
    if (options.roster && roster && !options.for && !options.out)
      keepRoster(record, options.roster, options, roster);
    if (options.roster === false) forgetRoster(record);
  };
  const anew = todaysIds(course, options.void);
  return {
    record,
    source: sourceFor(corrections),
    roster,
    voided: corrections.void,
    anew,
    notes: correctionNotes(corrections),
    keep,
  };
}

export async function findWork(
  course: Course,
  name: string,
  paths: string[],
  options: Asked,
): Promise<ClassWork> {
  const collection = await collect(paths.some(scansAt) ? [] : paths);
  const papers = collection.received.length > 0 ? undefined : findPapers(course, name, paths, options.papers);
  if (papers) {
    const roster = await rosterFor(papers.record, options, [...new Set(namedIds([...papers.copies.keys()]))]);
    const rules = {
      roster,
      encoding: options.encoding,
      isApart: Boolean(options.out),
      isStanding: !options.newKeys,
    };
    return classWork(course, papers.record, options, roster, (corrections) =>
      paperSource(course, papers, { ...rules, ...corrections }),
    );
  }
  const assignment = assignmentFor(course, name);
  if (assignment.assessment.kind === "exam") {
    throw new Fault(
      `"${assignment.name}" is an exam, which is graded from its scans or its answers.csv, and these files are neither, or records/ has none of its papers`,
      {
        hint: `Name the folder that it was printed to with --papers. If you renamed it, add "formerly: OLD-NAME" to its file. For a set of this name, write sets/${assignment.name}.`,
      },
    );
  }
  if (options.newKeys) {
    throw new Fault("--new-keys is for printed exams", {
      hint: "Leave it out: hand-ins are always marked against the exercises as they are.",
    });
  }
  const record = openRecord(course, assignment.name);
  // A platform's export has several columns of ids, and the students have typed one of them.
  const printedIds = options.for ? collection.received.map(({ handIn }) => handIn.role.id) : undefined;
  const roster = await rosterFor(record, options, printedIds);
  return classWork(course, record, options, roster, (corrections) =>
    handInSource(course, assignment, collection, { roster, takesLate: options.late, void: corrections.void }),
  );
}
