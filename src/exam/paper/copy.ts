import type { Files } from "../../model/exercise.ts";
import type { Instance, Passage } from "../../model/instance.ts";
import type { Scoring } from "../../model/scoring.ts";

export interface Question extends Scoring {
  instance: Instance;
  /** In place of the sum of its answers' points. */
  points?: number;
  /** Working space after it, as a CSS length. Without it, each part gets what suits its answers. */
  space?: string;
  /** A page break comes before it, and before its section's heading. */
  startsPage?: boolean;
  /** Of the section that starts here. */
  heading?: string;
  section?: { text?: Passage; columns?: number };
}

/** A text after the last question, such as a formula sheet. */
export interface AppendixText {
  title: string;
  instance: Instance;
}

/** One student's exam or worksheet. Its paper and its key are both made from this one record. */
export interface Copy {
  /** The code that it was printed with before, in place of the one that follows from what it says. */
  code?: string;
  course?: string;
  title: string;
  date?: string;
  due?: string;
  /** Markdown. */
  instructions?: Passage;
  /** Of the instructions and the sections' texts. */
  images?: Files;
  /** A URL. */
  logo?: string;
  /** Without a name, the id is a copy's number, and the paper has a line for the name. */
  student: { id: string; name?: string };
  lang: string;
  paper: "a4" | "letter";
  /** For the sections that have no number of their own. */
  columns?: number;
  isLarge?: boolean;
  /** For a screen reader. */
  isTagged?: boolean;
  /** A worksheet leaves out the points. */
  hidesPoints?: boolean;
  /** The paper leaves room for marks and a code, and names its blanks for the printer. */
  scan?: boolean;
  /** The head of the paper has a page of its own. */
  cover?: boolean;
  /** `A`, `B`, …, where several students have the same questions. */
  version?: string;
  /** On the key of a version: the papers that it is for. */
  holders?: (Copy["student"] & { code: string })[];
  questions: Question[];
  appendix?: AppendixText[];
}

/** A worksheet shows points only where its set gives some. */
export function hidesPoints(kind: "set" | "exam", questions: Question[]): boolean {
  return kind === "set" && questions.every(({ points }) => points === undefined);
}
