import { basename, join } from "pathe";
import { assessmentFiles, assessmentName } from "../course/assessments/files.ts";
import type { Course } from "../course/course.ts";
import { Journal } from "../marking/journal/journal.ts";
import { scansAt } from "../marking/papers/find.ts";
import { CLASS_LIMITS } from "../marking/responses/limits.ts";
import { tidyName } from "../marking/responses/role.ts";
import { type OpenedWork, Review } from "../marking/review/review.ts";
import {
  type ClassWork,
  findWork,
  openWork,
  receivedWork,
  type WorkChoices,
  workStamp,
} from "../marking/work/class-work.ts";
import { keptFiles } from "../marking/work/kept-files.ts";
import { rememberGraded } from "../marking/work/last-graded.ts";
import type { Note } from "../model/note.ts";
import { hashOf } from "../model/versions/hash.ts";
import { openTools } from "./grade.ts";
import type { Host } from "./host.ts";
import { type Control, type CourseRequest, withCourse } from "./job.ts";

export interface ReviewRequest extends CourseRequest, WorkChoices {
  /** A set, an exam, or the link that students got. */
  name: string;
  /** Hand-ins, scans or answer sheets. Default: those that the record has. */
  files?: string[];
  /** Whom the marks are saved for. Default: the user's name. */
  marker?: string;
}

export interface OpenReview {
  /** The caller closes it. */
  review: Review;
  kind: "exam" | "set";
  name: string;
  /** False for a link that lists exercises, and for an exam that was deleted. */
  isInCourse: boolean;
  /** Where the marks are saved. */
  folder: string;
  rosterNotes: Note[];
}

function filesOf(course: Course, kind: OpenReview["kind"], name: string): string[] {
  return assessmentFiles(course, kind).filter((file) => assessmentName(file) === name);
}

const keptFor = ({ record, source }: ClassWork) =>
  keptFiles(record, source.isOnPaper ? "sheets" : "hand-ins");

/** Changes with what the course says of this work, and not with its other exercises. */
function contentStamp(course: Course, { record, source }: ClassWork): string {
  const ids = new Set(source.exercises.map(({ id }) => id));
  const files = [...filesOf(course, "exam", record.name), ...filesOf(course, "set", record.name)];
  return hashOf([
    course.exercises.filter(({ id }) => ids.has(id)),
    course.broken.length,
    course.settings,
    course.wording,
    files.map((file) => course.fs.stat(join(course.root, file))),
  ]);
}

/** Opens a class's work for a person to mark. It follows the course, the scans, the corrections and other markers. */
export function review(host: Host, request: ReviewRequest, control: Control = {}): Promise<OpenReview> {
  return withCourse(host, request, async (first) => {
    const { name, files, engine, encoding, papers, late } = request;
    const find = (course: Course, choices: WorkChoices, added: string[] = []) =>
      files ? findWork(course, name, [...files, ...added], choices) : openWork(course, name, choices);
    let [course, work] = [first, await find(first, request)];
    // What is dropped into the studio from now on joins the files that were named.
    const keptBefore = new Set(keptFor(work).map((file) => basename(file)));
    const added = () => keptFor(work).filter((file) => !keptBefore.has(basename(file)));
    const { record, rosterNotes } = work;
    record.create();
    let journal = new Journal(course.fs, record.marks);
    const opened = async (): Promise<OpenedWork> => {
      const choices = {
        engine: work.choices.engine,
        record: work.record,
        runsNatively: work.runsNatively,
        exercises: work.source.exercises,
        journal,
      };
      const tools = await openTools(host, course, choices, control);
      return { ...work, journal, tools, wording: course.wording };
    };

    let seen: { content: string; record: string } | undefined;
    async function reopen(): Promise<OpenedWork | undefined> {
      if (!seen) return undefined;
      const now = await host.loadCourse(request.course);
      const content = now === course ? seen.content : contentStamp(now, work);
      const stamp = workStamp(now, work.record);
      const isSame = content === seen.content && stamp === seen.record;
      // This run's corrections and roster are in the record by now, where they may have been changed since.
      if (!isSame) work = await find(now, { engine, encoding, papers, late }, added());
      course = now;
      if (isSame) return undefined;
      seen = { content: contentStamp(now, work), record: stamp };
      // The record moves when its exam is renamed.
      if (journal.folder !== work.record.marks) journal = new Journal(course.fs, work.record.marks);
      return opened();
    }

    const marker = tidyName(request.marker ?? host.userName?.() ?? "").slice(0, CLASS_LIMITS.roleCharacters);
    const own = new Review(await opened(), marker || "marker", reopen);
    try {
      await own.overview();
      control.signal?.throwIfAborted();
      work.keep();
      // The results must be of the work that was marked. An exam's own scans are found without this.
      if (
        files &&
        !(files.some((file) => scansAt(course.fs, file)) && receivedWork(course, name).paths.length > 0)
      )
        rememberGraded(record, files, request);
    } catch (error) {
      await own.close();
      throw error;
    }
    seen = { content: contentStamp(course, work), record: workStamp(course, record) };
    const isExam = !name.includes("sets/") && filesOf(course, "exam", record.name).length > 0;
    return {
      review: own,
      kind: isExam ? "exam" : "set",
      name: record.name,
      isInCourse: isExam || filesOf(course, "set", record.name).length > 0,
      folder: record.marks,
      rosterNotes,
    };
  });
}
