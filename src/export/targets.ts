import type { Target } from "./target.ts";

/** `qti` is for Canvas. */
export const TARGETS = {
  moodle: () => import("./moodle/target.ts"),
  qti: () => import("./qti/target.ts"),
  scorm: () => import("./scorm/target.ts"),
} satisfies Record<string, () => Promise<{ target: Target }>>;

export type TargetName = keyof typeof TARGETS;
