// A class's marks as plain data, for a table.
import { totalPoints } from "../../model/verdict.ts";
import type { Remark } from "../responses/remarks.ts";
import { columnsOf, totalOf } from "./gradebook.ts";
import { type BlankMark, blanksOf, type Grading, isWaiting, mostOf, remarksOn, rounded } from "./marks.ts";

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
}

function scoreOf(blanks: BlankMark[]): Score {
  const waiting = blanks.filter(isWaiting).length;
  const [points, most] = [rounded(totalPoints(blanks)), rounded(mostOf(blanks))];
  return { points, most, waiting, marked: blanks.length - waiting };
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
  };
}
