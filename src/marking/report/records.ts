// What the report's script gets. The script is inlined, so it may share no code with other entry points.

/** Points got and possible. */
export type Score = [got: number, most: number];

export interface ReportRow {
  /** School, field, teacher and class. */
  groups: string[];
  /** Of the hand-in, as `2027-02-01`. */
  day: string;
  /** Absent for a student with no work. */
  total?: Score;
  grade?: string;
  /** By column, without penalties and the blanks that wait for the teacher. Null where nothing is marked. */
  scores: (Score | null)[];
  /** Indexes into `options`. */
  offered: number[];
  picked: number[];
  /** The HTML of each column's question as a JSON array, gzipped, in base64. */
  views: string;
}

export interface ReportData {
  columns: string[];
  rows: ReportRow[];
  /** The wrong options that any student had. `part` is what follows the number in their blank's name. */
  options: { column: number; part: string; html: string }[];
  /** Data URLs, each once. A view's `src="#3"` means one of these. */
  images: string[];
}
