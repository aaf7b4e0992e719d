// A learning platform's gradebook import.
import type { Row } from "../../../files/tables/table.ts";

export interface Totals {
  /** The name of the gradebook's column. */
  item: string;
  most: number;
  /** Only students with a final total: to a platform, an empty cell erases a grade. */
  totals: { row: Row; total: number }[];
}

/** The platform's own export of a class. */
export interface ClassList {
  header: string[];
  rows: Row[];
  /** The columns that tell students apart. */
  idColumns: number[];
  /** As in a roster, the first of these that is filled stands in for an id that a student lacks. */
  loginColumns: number[];
  nameColumns: number[];
  /** `advice` says what to choose when importing. */
  table(totals: Totals): { rows: (string | number)[][]; advice: string };
}

/** Throws a `Fault` where the rows are not its export. */
export type Platform = (rows: Row[]) => ClassList;
