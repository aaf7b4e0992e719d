import type { Assessment } from "../../model/assessment.ts";

export interface PackedExercise {
  /** The path of its `Bundle`. */
  bundle: string;
  /** Each student's instance is made in the browser. Otherwise it is one of the prebuilt ones. */
  isMadeThere: boolean;
  /** The blanks that nothing in the package can mark. */
  unscored: string[];
  /** Its first variant's blanks, part by part, until the student's own are loaded. A part without one has no name. */
  items: { name?: string; points: number; isChoice?: boolean }[][];
}

/** In a package's page. */
export interface Packed {
  assessment: Assessment;
  /** The HTML of each section's text, by its Markdown. */
  sectionTexts: Record<string, string>;
  secret: string;
  exercises: Record<string, PackedExercise>;
}
