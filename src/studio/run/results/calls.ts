import { assessmentFiles, assessmentName } from "../../../course/assessments/files.ts";
import { exerciseCalled } from "../../../course/course.ts";
import { type Amendment, correctionNotes, readCorrections } from "../../../exam/record/corrections.ts";
import { writeAtomically } from "../../../files/atomic-write.ts";
import { withSetting } from "../../../files/settings-edit.ts";
import { readText } from "../../../files/text.ts";
import { type GradeResult, grade } from "../../../jobs/grade.ts";
import { movesBetween, statisticsOf } from "../../../marking/gradebook/results.ts";
import { isAboutNewKeys } from "../../../marking/papers/change-report.ts";
import { REMARKS } from "../../../marking/responses/remarks.ts";
import { NOT_PLACED } from "../../../marking/scans/responses.ts";
import { receivedWork } from "../../../marking/work/class-work.ts";
import { titleIn } from "../../../model/exercise.ts";
import { type Boundary, gradesSetting } from "../../../model/grades.ts";
import { noteText } from "../../../model/note.ts";
import type { Progress } from "../../../model/progress.ts";
import { say } from "../../../wording/studio/run-work.ts";
import type { Session } from "../../backend/session.ts";
import type { Task } from "../../backend/tasks.ts";
import { returnedPapers } from "../hand-back/returned.ts";
import { keepStage } from "../overview/stage.ts";
import { downloadPath, plainProblems, taskFor, type Which, withPlainNames, workOf } from "../work.ts";
import { marksStamp } from "./stamp.ts";

export type ClassResults = NonNullable<Awaited<ReturnType<typeof results>>>;

/** The table shows these by itself. */
const SHOWN_OTHERWISE = ["missing", "waiting"];

interface Marking {
  stamp: string;
  marks: Promise<GradeResult>;
  progress?: Task["progress"];
}

const lastMarking = (session: Session) => session.kept<{ marking?: Marking }>("run results", () => ({}));

/** Marking may run every student's program, so it is done once for each state of the files. */
async function marksOf(session: Session, which: Which): Promise<GradeResult> {
  const { course, record, request } = await workOf(session, which);
  const last = lastMarking(session);
  const stamp = request.name + session.revision + marksStamp(course, record);
  if (last.marking?.stamp === stamp) return last.marking.marks;
  const progress: Progress = (label, done, total) => (marking.progress = { label, done, total });
  const marking: Marking = {
    stamp,
    marks: grade(session.host, { ...request, writes: "nothing" }, { progress }),
  };
  last.marking = marking;
  return marking.marks;
}

/** How far `results` has come. */
export function resultsProgress(session: Session): Task["progress"] {
  return lastMarking(session).marking?.progress;
}

/** Null until some work has come in. */
export async function results(session: Session, which: Which) {
  const { course, record, request } = await workOf(session, which);
  if (receivedWork(course, request.name).paths.length === 0) return null;
  const marks = await marksOf(session, which);
  const { title, questions, students, waiting, isOnPaper, stamp, grades } = marks;
  const corrections = readCorrections(course, record);
  const shown = correctionNotes(corrections).map(noteText);
  const about = (id: string) => {
    const exercise = exerciseCalled(course, id);
    return {
      exercise: id,
      title: exercise ? titleIn(exercise, course.settings.language) : id,
      file: exercise?.file,
    };
  };
  const returned = returnedPapers(session, record, stamp);
  const stage = returned && !returned.isStale ? "returned" : waiting > 0 ? "collected" : "graded";
  if (keepStage(record, which.kind, stage)) session.changed();
  return {
    title,
    waiting,
    stamp,
    grades,
    isOnPaper,
    returned,
    newKeys: isOnPaper && corrections.newKeys,
    voided: corrections.void.map(about),
    questions: questions.map((question) => ({ ...question, ...about(question.exercise) })),
    students: students.map((student) => ({
      ...student,
      remarks: student.remarks
        .filter(({ kind }) => !SHOWN_OTHERWISE.includes(kind))
        .map(({ kind, detail }) => ({
          kind,
          label: kind === "unknown" ? say("notInClass") : kind === "matched" ? say("matched") : REMARKS[kind],
          detail: detail && withPlainNames(session, detail),
        })),
    })),
    statistics: statisticsOf(marks),
    problems: plainProblems(session, marks.faults),
    notes: marks.notes
      .map(noteText)
      .filter((text) => !shown.includes(text) && !text.startsWith(NOT_PLACED) && !isAboutNewKeys(text))
      .map((text) => withPlainNames(session, text)),
  };
}

const only = ({ newKeys, printedKeys, void: voided, unvoid }: Amendment): Amendment => ({
  newKeys,
  printedKeys,
  void: voided,
  unvoid,
});

/** Whose totals an amendment would move. Nothing is kept. */
export async function resultsIf(session: Session, which: Which, amendment: Amendment) {
  const { request } = await workOf(session, which);
  const before = await marksOf(session, which);
  const after = await grade(session.host, { ...request, ...only(amendment), writes: "nothing" });
  const known = before.faults.map(String);
  const faults = after.faults.filter((fault) => !known.includes(String(fault)));
  return { moves: movesBetween(before, after), problems: plainProblems(session, faults) };
}

export async function resultsAmend(session: Session, which: Which, amendment: Amendment): Promise<void> {
  const { request } = await workOf(session, which);
  await grade(session.host, { ...request, ...only(amendment), writes: "record" });
  session.changed();
}

export async function resultsGradebook(session: Session, which: Which): Promise<string> {
  const { gradebook } = await marksOf(session, which);
  const path = downloadPath(session, `${which.name}-grades.csv`);
  session.host.fs.write(path, withPlainNames(session, gradebook));
  return session.shown(path);
}

/** It shows every student's questions, which takes their generators. */
export async function resultsReport(session: Session, which: Which) {
  const { request } = await workOf(session, which);
  return session.tasks.start(taskFor("results", which, say("writingResults")), async (control) => {
    const { files } = await grade(session.host, request, control);
    return session.shown(files.report);
  });
}

/** They go into the file of the set or exam. Having none there overrules those of the course. */
export async function resultsGrades(session: Session, which: Which, boundaries: Boundary[]): Promise<void> {
  const { course } = await workOf(session, which);
  const file = assessmentFiles(course, which.kind).find(
    (each) => assessmentName(each) === which.name,
  ) as string;
  const value = boundaries.length > 0 || course.settings.grades ? gradesSetting(boundaries) : undefined;
  const text = readText(course.fs, session.path(file), file);
  writeAtomically(course.fs, session.path(file), withSetting(text, "grades", value, "exercises"));
  session.changed();
}
