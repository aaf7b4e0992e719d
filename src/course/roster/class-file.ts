// classes/NAME.csv: a roster that needs no choices to be read, and that keeps the other columns of the list it came from.
import { csvText } from "../../files/tables/csv.ts";
import type { Row } from "../../files/tables/row.ts";
import { needsOf } from "./needs.ts";
import { isStudent, type Student, studentsIn } from "./roster.ts";
import { type Columns, findColumns, OWN_HEADINGS, rolesOf } from "./roster-columns.ts";

export const CLASSES_FOLDER = "classes";

export interface ClassStudent extends Student {
  /** Under `headings`. */
  others?: string[];
}

export interface SchoolClass {
  students: ClassStudent[];
  /** Of the columns that psetgen does not read. A platform's gradebook needs its own. */
  headings: string[];
  /** Rows of no student, such as Canvas's "Points Possible". */
  otherRows: string[][];
}

const isFromCanvas = (headings: string[]) => headings.includes("ID") && headings.includes("Section");

export function classIn(columns: Columns): SchoolClass {
  const { header, body, id, name, language, print } = columns;
  const rows = body.filter((row) => isStudent(row, columns));
  const isRead = (index: number, heading: string) =>
    index === language ||
    (index === print && rows.every(({ cells }) => needsOf(cells[index] ?? "").isUnderstood)) ||
    Object.values(OWN_HEADINGS).includes(heading) ||
    (!isFromCanvas(header.cells) && (name.includes(index) || (index === id && /^id$/i.test(heading))));
  // A platform finds an assignment by the heading of its column, even while that is empty.
  const isEmpty = (index: number, heading: string) =>
    (!heading || rolesOf(heading).length > 0) && !body.some(({ cells }) => cells[index]);
  const kept = header.cells.flatMap((heading, index) =>
    isRead(index, heading) || isEmpty(index, heading) ? [] : index,
  );
  const othersIn = ({ cells }: Row) => kept.map((index) => cells[index] ?? "");
  const students = rows.length > 0 ? studentsIn(columns) : [];
  return {
    students: students.map((student, at) => ({ ...student, others: othersIn(rows[at] as Row) })),
    headings: othersIn(header),
    otherRows: body
      .filter((row) => !isStudent(row, columns) && row.cells.join() !== header.cells.join())
      .map(othersIn),
  };
}

export function classText({ students, headings, otherRows }: SchoolClass): string {
  const isCanvas = isFromCanvas(headings);
  // No other column may be read in place of ours. Canvas needs its headings as they are, and first.
  const others = headings.map((heading) =>
    rolesOf(heading).some((role) => !isCanvas || role === "language" || role === "print")
      ? `${heading} (unused)`
      : heading,
  );
  const own = isCanvas ? [OWN_HEADINGS.id, OWN_HEADINGS.name] : ["id", "name"];
  const row = (ours: string[], theirs: string[] = []) => {
    const padded = headings.map((_, index) => theirs[index] ?? "");
    return isCanvas ? [...padded, ...ours] : [...ours, ...padded];
  };
  return csvText([
    row([...own, "language", "print"], others),
    ...otherRows.map((cells) => row(["", "", "", ""], cells)),
    ...students.map(({ id, name = "", language = "", print = [], others }) =>
      row([id, name, language, print.join(" ")], others),
    ),
  ]);
}

export function classFrom(rows: Row[]): SchoolClass {
  return rows.length > 0 ? classIn(findColumns(rows, {})) : { students: [], headings: [], otherRows: [] };
}

/** The other cells of a student who is added. A platform's column of the same ids gets theirs too. */
export function othersFor({ students, headings }: SchoolClass, id: string): string[] {
  const holdsIds = (index: number) =>
    students.length > 0 && students.every((student) => student.others?.[index] === student.id);
  return headings.map((_, index) => (holdsIds(index) ? id : ""));
}
