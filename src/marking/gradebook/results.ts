// A class's marks as plain data, for a table.

import { totalPoints } from "../../model/verdict.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { distribution, mean, median } from "../report/statistics.ts";
import type { Remark } from "../responses/remarks.ts";
import { columnsOf, totalOf } from "./gradebook.ts";
import {
  type BlankMark,
  blanksOf,
  type Grading,
  isWaiting,
  mostOf,
  remarksOn,
  rounded,
  type StudentMarks,
} from "./marks.ts";

export interface Score {
  /** Without the answers that wait. */
  points: number;
  most: number;
  /** How many answers wait for the teacher. */
  waiting: number;
  /** How many have their points. */
  marked: number;
}

export interface StudentResult {
  /** Tells students apart, even where two have one id. */
  key: string;
  id: string;
  name: string;
  /** Absent for a student with no work. */
  total?: Score;
  /** By question. Null where the student did not have it. */
  scores: (Score | null)[];
  remarks: Remark[];
}

export interface Results {
  title: string;
  /** The columns of grades.csv. `number` is absent where students had it in different places. */
  questions: { title: string; exercise: string; number?: number; hasOldKeys: boolean }[];
  students: StudentResult[];
  /** How many answers wait for the teacher, and so are in no total. */
  waiting: number;
  /** Changes with anything that a student is told: points, comments, and which work they are for. */
  stamp: string;
}

function scoreOf(blanks: BlankMark[]): Score {
  const waiting = blanks.filter(isWaiting).length;
  const [points, most] = [rounded(totalPoints(blanks)), rounded(mostOf(blanks))];
  return { points, most, waiting, marked: blanks.length - waiting };
}

function toldTo(student: StudentMarks): unknown {
  const { id, name, script } = student;
  const pages = script && [...script.pages, script.extras].map((scans) => scans.map(({ key }) => key));
  const marks = blanksOf(student).map(({ ref, verdict, points, typed, comments, answer }) => [
    ref,
    verdict,
    points,
    typed,
    comments,
    answer?.key,
  ]);
  return marks.length > 0 && [id, name, pages, marks];
}

export function resultsOf({ title, students }: Grading): Results {
  const columns = columnsOf(students);
  return {
    title,
    questions: columns.map(({ of, ...column }) => ({
      ...column,
      hasOldKeys: students.some((student) => of(student)?.hasOldKeys),
    })),
    students: students.map((student) => ({
      key: student.key,
      id: student.id,
      name: student.name,
      total: totalOf(student) === undefined ? undefined : scoreOf(blanksOf(student)),
      scores: columns
        .map(({ of }) => of(student))
        .map((question) => (question ? scoreOf(question.blanks) : null)),
      remarks: remarksOn(student),
    })),
    waiting: students.flatMap(blanksOf).filter(isWaiting).length,
    stamp: hashOf(students.map(toldTo).filter(Boolean)),
  };
}

/** A score that still lacks an answer is in no mean, since it would pass for a low one. */
export function statisticsOf({ students, questions }: Results) {
  const figuresOf = (scores: (Score | null | undefined)[]) => {
    const all = scores.flatMap((score) => score ?? []);
    const points = all.flatMap(({ points, waiting }) => (waiting > 0 ? [] : points));
    return {
      points,
      mean: points.length > 0 ? rounded(mean(points)) : undefined,
      most: Math.max(0, ...all.map(({ most }) => most)),
      waiting: all.reduce((sum, { waiting }) => sum + waiting, 0),
    };
  };
  const { points, ...totals } = figuresOf(students.map(({ total }) => total));
  return {
    ...totals,
    count: points.length,
    median: points.length > 0 ? rounded(median(points)) : undefined,
    bins: distribution(points, totals.most),
    questions: questions.map((_, index) => figuresOf(students.map(({ scores }) => scores[index]))),
  };
}

/** The students whose marks differ, even where the changes cancel out in the total. */
export function movesBetween(before: Results, after: Results) {
  const earlier = new Map(before.students.map((student) => [student.key, student]));
  const marks = (student?: StudentResult) => JSON.stringify(student?.scores.filter(Boolean));
  return after.students
    .filter((student) => marks(student) !== marks(earlier.get(student.key)))
    .map(({ key, id, name, total: to }) => {
      const from = earlier.get(key)?.total;
      return { key, id, name, from, to, by: rounded((to?.points ?? 0) - (from?.points ?? 0)) };
    });
}
