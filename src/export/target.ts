import type { Course } from "../course/course.ts";
import type { Assessment } from "../model/assessment.ts";
import type { Engine } from "../model/exercise.ts";
import type { Progress } from "../model/progress.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { BitmapMaker } from "./docx/bitmap.ts";

/** What the teacher asked for, and the means to make it. */
export interface ExportContext {
  course: Course;
  assessment: Assessment;
  /** Where the export will be written. */
  file: string;
  lang: string;
  /** Another one gives other variants. */
  secret: string;
  /** Of each exercise. Without it, a target has its own default. */
  variants?: number;
  /** Blanks that the platform cannot mark in one question become a question each. */
  split?: boolean;
  runtime: Runtime;
  bitmapOf?: BitmapMaker;
  /** Told the size of each variant as it is made. It throws when they are too large together. */
  weigh(bytes: number): void;
  engine?: Engine;
  progress?: Progress;
}

export interface ExportNote {
  text: string;
  /** A list under it. */
  lines?: string[];
  /** What else the teacher could do. */
  hint?: string;
  /** The hint for the command line, where it names flags. */
  inTerminal?: string;
  /** Something is not on the platform as it is in psetgen. */
  isWarning?: boolean;
}

export interface Exported {
  content: Uint8Array;
  /** Files that are written beside it, by their paths. */
  others?: Map<string, Uint8Array>;
  /** What the file holds, such as "80 questions in 4 categories". */
  summary: string;
  /** What to do with the file, and what differs on the platform. */
  notes: ExportNote[];
}

export interface Target {
  /** Follows the assessment's name in the file's default name. */
  ending: string;
  make(context: ExportContext): Promise<Exported>;
}
