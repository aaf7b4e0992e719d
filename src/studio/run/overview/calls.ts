import { assessmentFiles, assessmentName, readAssessment } from "../../../course/assessments/files.ts";
import type { Course } from "../../../course/course.ts";
import type { Assessment } from "../../../model/assessment.ts";
import { faultsIn } from "../../../model/fault.ts";
import { type Problem, problemsIn } from "../../backend/problems.ts";
import type { Session } from "../../backend/session.ts";
import { type Stage, stageOf } from "./stage.ts";

/** An exam or a set, as each of its steps gets it. */
export interface Overview
  extends Pick<Assessment, "kind" | "name" | "file" | "title" | "date" | "due" | "scan"> {
  stage: Stage;
  /** Why its file cannot be read. What was printed before can still be marked. */
  problems?: Problem[];
}

function overviewOf(course: Course, kind: Assessment["kind"], file: string): Overview {
  const name = assessmentName(file);
  const known: Overview = { kind, name, file, title: name, stage: "new" };
  try {
    known.stage = stageOf(course, kind, name);
    const { title, date, due, scan } = readAssessment(course, file);
    return { ...known, title, date, due, scan };
  } catch (error) {
    faultsIn(error);
    return { ...known, problems: problemsIn(error, course.root) };
  }
}

export async function overviews(session: Session): Promise<Overview[]> {
  const course = await session.course();
  return (["exam", "set"] as const).flatMap((kind) =>
    assessmentFiles(course, kind).map((file) => overviewOf(course, kind, file)),
  );
}

/** Null where there is none of that name. */
export async function overview(session: Session, kind: Assessment["kind"], name: string) {
  const course = await session.course();
  const file = assessmentFiles(course, kind).find((each) => assessmentName(each) === name.normalize("NFC"));
  return file ? overviewOf(course, kind, file) : null;
}
