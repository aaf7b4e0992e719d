import type { Target } from "./target.ts";

/** `qti` is for Canvas, and `docx` for Word. */
export const TARGETS = {
  moodle: () => import("./moodle/target.ts"),
  qti: () => import("./qti/target.ts"),
  scorm: () => import("./scorm/target.ts"),
  docx: () => import("./docx/target.ts"),
} satisfies Record<string, () => Promise<{ target: Target }>>;

export type TargetName = keyof typeof TARGETS;
