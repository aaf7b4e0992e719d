export interface Row {
  line: number;
  /** Trimmed text. Numbers are as they were written, with their leading zeros. */
  cells: string[];
}
