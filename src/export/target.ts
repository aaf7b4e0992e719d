import type { Course } from "../course/course.ts";
import type { Assessment } from "../model/assessment.ts";
import type { Engine } from "../model/exercise.ts";
import type { Progress } from "../model/progress.ts";
import type { Runner } from "../runtime/job.ts";

/** What the teacher asked for. */
export interface Order {
  course: Course;
  assessment: Assessment;
  lang: string;
  /** Another one gives other variants. */
  secret: string;
  /** Of each exercise. Without it, a target has its own default. */
  variants?: number;
  /** Blanks that the platform cannot mark in one question become a question each. */
  split?: boolean;
  runner: Runner;
  /** Told the size of each variant as it is made. It throws when they are too large together. */
  weigh(bytes: number): void;
  engine?: Engine;
  progress?: Progress;
}

export interface Exported {
  content: Uint8Array;
  /** What the file holds, such as "80 questions in 4 categories". */
  summary: string;
  /** Paragraphs for the teacher: what to do with the file, and what differs on the platform. */
  advice: string[];
}

export interface Target {
  /** Follows the sheet's name in the file's default name. */
  ending: string;
  make(order: Order): Promise<Exported>;
}

export const TARGETS = {
  moodle: () => import("./moodle/target.ts"),
  qti: () => import("./qti/target.ts"),
  scorm: () => import("./scorm/target.ts"),
} satisfies Record<string, () => Promise<{ target: Target }>>;
