export interface RexamsSource {
  /** The `.Rmd` file. */
  text: string;
  /** What is left of the Solution section is code that the key needs, and its output is not for students. */
  hidesSolution?: boolean;
}

/** A line of Markdown, with the line of the `.Rmd` file that it comes from. */
export interface Line {
  text: string;
  line: number;
}
