import type { Files, Language } from "../../model/exercise.ts";
import type { Variables } from "../../model/value.ts";
import type { CheckResult } from "./result.ts";

/** A folder of checks, with the neighbours that it imports from. */
export interface Suite {
  files: Files;
  /** The folder of the checks within `files`; empty for the top. */
  folder: string;
  /** The file of the checks, when it is not the one that `.cs50.yaml` names. */
  main?: string;
}

/** A student's files, with all that checking them needs. */
export interface Submission {
  suite: Suite;
  files: Files;
  seed: number;
  variables: Variables;
  lang: string;
  /** Packages that the program may import, beyond those that the checks name. */
  packages?: string[];
  /** Those of them that the author named, and did not only import. */
  listed?: string[];
  /** Only these checks, and those that they depend on. */
  targets?: string[];
}

export type OnProgress = (done: CheckResult[], total: number) => void;

export interface Checker {
  /** It shows each result itself, so a verdict need not repeat one. */
  showsResults?: boolean;
  /** Throws a `Fault` when the checks cannot be loaded, or no interpreter starts. */
  check(submission: Submission, onProgress?: OnProgress): Promise<CheckResult[]>;
}

/** That of the first file that is a program. */
export function languageAmong(files: Files): Language | undefined {
  return Object.keys(files).map(languageOf).find(Boolean);
}

export function languageOf(file: string): Language | undefined {
  if (/\.py$/i.test(file)) return "python";
  return /\.r$/i.test(file) ? "r" : undefined;
}
