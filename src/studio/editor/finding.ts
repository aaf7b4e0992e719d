import type { Problem } from "../backend/problems.ts";

/** What the preview or a check has found. A warning stops nothing. */
export interface Finding extends Problem {
  severity: "error" | "warning";
  /** How many of the sets of numbers that were checked show it. */
  count?: number;
}
