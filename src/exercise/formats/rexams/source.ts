export interface RexamsSource {
  /** The `.Rmd` or `.Rnw` file. */
  text: string;
  /** What is left of the Solution section is code that the key needs, and its output is not for students. */
  hidesSolution?: boolean;
}

/** A line of woven text, with the line of the file that it comes from. */
export interface Line {
  text: string;
  line: number;
}
