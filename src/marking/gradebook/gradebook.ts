// Students by questions. A column is an exercise, since picks and shuffling give one number different exercises.

import { naturalOrder } from "../../course/course.ts";
import { csvText } from "../../files/tables/csv.ts";
import { type Boundary, gradeFor } from "../../model/grades.ts";
import { totalPoints } from "../../model/verdict.ts";
import { remarkText } from "../responses/remarks.ts";
import { isWaiting, type QuestionMarks, remarksOn, rounded, type StudentMarks, totalScore } from "./marks.ts";

export interface Column {
  title: string;
  exercise: string;
  /** Absent where students had it in different places. */
  number?: number;
  /** The student's question in this column. */
  of(student: StudentMarks): QuestionMarks | undefined;
}

const OWN_HEADINGS = /^(id|name|total|grade|notes)$/i;

export function columnsOf(students: StudentMarks[]): Column[] {
  const found = new Map<string, { exercise: string; repeat: number; numbers: Set<number> }>();
  for (const { exercise, repeat, number, blanks } of students.flatMap(({ questions }) => questions)) {
    const key = `${repeat} ${exercise}`;
    if (blanks.length > 0)
      found.set(key, {
        exercise,
        repeat,
        numbers: (found.get(key)?.numbers ?? new Set<number>()).add(number),
      });
  }
  const first = ({ numbers }: { numbers: Set<number> }) => Math.min(...numbers);
  return [...found.values()]
    .sort((a, b) => first(a) - first(b) || naturalOrder(a.exercise, b.exercise) || a.repeat - b.repeat)
    .map(({ exercise, repeat, numbers }) => {
      const needsRepeat = found.has(`2 ${exercise}`) || OWN_HEADINGS.test(exercise);
      const unnumbered = needsRepeat ? `${exercise} #${repeat}` : exercise;
      return {
        title: numbers.size === 1 ? `${first({ numbers })}. ${exercise}` : unnumbered,
        exercise,
        number: numbers.size === 1 ? first({ numbers }) : undefined,
        of: ({ questions }) => questions.find((each) => each.exercise === exercise && each.repeat === repeat),
      };
    });
}

/** Undefined for a student with no work. What waits for the teacher adds nothing yet. */
export function totalOf(student: StudentMarks): number | undefined {
  return student.questions.length > 0 ? totalScore(student).points : undefined;
}

export function gradeOf(student: StudentMarks, grades?: Boundary[]): string | undefined {
  return student.questions.length > 0 ? gradeFor(totalScore(student), grades) : undefined;
}

export function gradesCsv(students: StudentMarks[], grades: Boundary[] = []): string {
  const ifGraded = (cell = "") => (grades.length > 0 ? [cell] : []);
  const columns = columnsOf(students);
  const rows = students.map((student) => {
    const cells = columns.map((column) => {
      const blanks = column.of(student)?.blanks ?? [];
      return blanks.every(isWaiting) ? "" : rounded(totalPoints(blanks));
    });
    const notes = remarksOn(student).map(remarkText).join(". ");
    return [
      student.id,
      student.name,
      ...cells,
      totalOf(student) ?? "",
      ...ifGraded(gradeOf(student, grades)),
      notes,
    ];
  });
  return csvText([
    ["id", "name", ...columns.map(({ title }) => title), "total", ...ifGraded("grade"), "notes"],
    ...rows,
  ]);
}
