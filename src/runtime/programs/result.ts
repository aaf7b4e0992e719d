export interface CheckError {
  type: string;
  value: string;
  traceback: string[];
  data: Record<string, unknown>;
  /** Relative to the folder of the checks. */
  file?: string | null;
  line?: number | null;
}

/** Why a check did not pass. A check may add keys of its own. */
export interface Cause {
  rationale: string;
  help?: string | null;
  /** Plain words, where check50's `rationale` tells a student little. */
  explanation?: string;
  expected?: unknown;
  actual?: unknown;
  missing_item?: string;
  collection?: string;
  /** The traceback of a program that crashed. */
  crash?: string;
  error?: CheckError;
  /** Our side could not judge: the check has a fault, or this engine cannot run it. */
  unchecked?: boolean;
}

/** One entry of `results` in check50's JSON. The page, the terminal and `--json` all show this record. */
export interface CheckResult {
  name: string;
  description: string;
  /** Null when the check was skipped, or ended in an error. */
  passed: boolean | null;
  log: string[];
  cause: Cause | null;
  data: Record<string, unknown>;
  dependency: string | null;
  /** Its share of the points. Absent where it is 1. */
  weight?: number;
}

export type Standing = "passed" | "failed" | "skipped" | "unchecked";

export function standingOf({ passed, cause }: CheckResult): Standing {
  if (passed !== null) return passed ? "passed" : "failed";
  if (cause?.unchecked) return "unchecked";
  return cause?.error ? "failed" : "skipped";
}

export function countPassed(results: CheckResult[]): number {
  return results.filter(({ passed }) => passed).length;
}

/** The share of the weights that was earned, from 0 to 1. */
export function shareEarned(results: CheckResult[]): number {
  const sum = (some: CheckResult[]) => some.reduce((total, { weight = 1 }) => total + weight, 0);
  return sum(results.filter(({ passed }) => passed)) / sum(results);
}

/** Whether it could not be judged for want of a compiler, a shell or the like, and through no fault of the check. */
export function needsTools({ cause }: CheckResult): boolean {
  return Boolean(cause?.unchecked && !cause.error);
}
