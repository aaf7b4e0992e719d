// Puts a student's questions together as a copy, and as its record in the manifest.

import { readLogo } from "../course/assessments/images.ts";
import type { Course } from "../course/course.ts";
import type { Need } from "../course/roster/needs.ts";
import type { Student } from "../course/roster/roster.ts";
import { dataUrl } from "../exercise/render/addresses.ts";
import { hasCodeOf1 } from "../migrations/printed-papers.ts";
import type { Assessment } from "../model/assessment.ts";
import { toBase64 } from "../model/base64.ts";
import { scoringOf } from "../model/scoring.ts";
import { hashOf } from "../model/versions/hash.ts";
import { needsIn } from "./choices.ts";
import { keyStamp } from "./key-stamp.ts";
import type { Choices, CopyRecord, QuestionRecord } from "./manifest.ts";
import { type Copy, hidesPoints } from "./paper/copy.ts";
import { contentHash, copyCode } from "./paper/copy-code.ts";
import { numberQuestions } from "./paper/numbering.ts";

export interface Exam {
  course: Course;
  assessment: Assessment;
  secret: string;
  sitting?: string;
  columns: number;
  /** Of every student. */
  needs?: Need[];
  /** A URL. */
  logo?: string;
}

export function examOf(
  course: Course,
  assessment: Assessment,
  { secret, sitting, choices = {} }: { secret: string; sitting?: string; choices?: Choices },
): Exam {
  const logo = readLogo(course);
  return {
    course,
    assessment,
    secret,
    sitting,
    columns: choices.columns ?? assessment.columns ?? 1,
    needs: needsIn(choices),
    logo: logo && dataUrl(logo.name, toBase64(logo.bytes)),
  };
}

export interface DrawnCopy {
  copy: Copy;
  record: CopyRecord;
}

export type Origin = Omit<QuestionRecord, "number" | "points" | "blanks">;

/** What decides the marks. */
function keysOf(questions: QuestionRecord[]): string {
  return hashOf(questions.map(({ blanks }) => blanks.map(({ name, answer }) => [name, keyStamp(answer)])));
}

function recorded(copy: Copy, origins: Origin[], print?: Need[], before?: CopyRecord): DrawnCopy {
  const questions = numberQuestions(copy.questions).map(({ number, points, groups, ...question }, index) => ({
    number,
    ...(origins[index] as Origin),
    points,
    ...scoringOf(question),
    blanks: groups.flat().map(({ name, points, answer }) => ({ name, points, answer })),
  }));
  const [content, keys] = [contentHash(copy), keysOf(questions)];
  const isOld = before !== undefined && hasCodeOf1(copy, before);
  const code = isOld ? before.code : copyCode(content);
  const fingerprint =
    isOld && keysOf(before.questions) === keys ? before.fingerprint : hashOf([content, keys]);
  return {
    copy: { ...copy, code },
    record: {
      ...copy.student,
      language: copy.lang,
      print,
      version: copy.version,
      code,
      fingerprint,
      questions,
    },
  };
}

export function assemble(
  { course, assessment, sitting, columns, needs = [], logo }: Exam,
  student: Student,
  lang: string,
  { questions, appendix }: Pick<Copy, "questions" | "appendix">,
  origins: Origin[],
  before?: CopyRecord,
): DrawnCopy {
  const own = [...needs, ...(student.print ?? [])];
  const copy: Copy = {
    course: course.settings.title,
    title: sitting === undefined ? assessment.title : `${assessment.title} (${sitting})`,
    date: assessment.date,
    due: assessment.due,
    instructions: assessment.instructions,
    images: assessment.images,
    logo,
    student: { id: student.id, name: student.name },
    lang,
    paper: assessment.paper ?? course.settings.paper,
    columns,
    isLarge: own.includes("large"),
    isTagged: own.includes("tagged"),
    scan: assessment.scan,
    hidesPoints: hidesPoints(assessment.kind, questions),
    cover: assessment.cover,
    version: student.version,
    questions,
    appendix,
  };
  return recorded(copy, origins, student.print, before);
}
