import { dirname, join } from "pathe";
import type { Engine } from "../model/exercise.ts";
import { Fault } from "../model/fault.ts";
import { randomSeed } from "../model/seeds/seed.ts";
import { configsOf } from "../runtime/programs/config.ts";
import { readSubmittedFiles, readSuite } from "../runtime/programs/folders.ts";
import type { CheckResult } from "../runtime/programs/result.ts";
import type { Host } from "./host.ts";
import { type Control, progressOf } from "./job.ts";

export interface RunChecksRequest {
  /** Its wheels, mirrors and lock file hold. It need not be a course, and is left as it is. */
  course: string;
  /** The folder of the checks, or their Python file. It is also looked for in the course. */
  checks: string;
  /** The folder with the student's files. */
  files: string;
  /** Only these checks, and those that they depend on. */
  targets?: string[];
  engine?: Engine;
  seed?: number;
  lang?: string;
}

/** Runs checks in check50's format on a folder of programs. */
export async function runChecks(
  host: Host,
  request: RunChecksRequest,
  control: Control = {},
): Promise<CheckResult[]> {
  const { fs } = host;
  const { course, engine, targets, seed = randomSeed(), lang = "en" } = request;
  const path = fs.exists(request.checks) ? request.checks : join(course, request.checks);
  const suite = readSuite(fs, path);
  const inChecks = (error: unknown): never => {
    if (!(error instanceof Fault) || !error.details.file) throw error;
    const file = join(suite.main ? dirname(path) : path, error.details.file);
    throw new Fault(error.message, { ...error.details, file });
  };
  const rules = await (async () => configsOf(suite).own.files)().catch(inChecks);
  const files = readSubmittedFiles(fs, request.files, rules);
  control.signal?.throwIfAborted();
  const checker = await host.folderChecker(course, path, engine);
  const results = await checker
    .check({ suite, files, seed, variables: {}, lang, targets }, (done, total) =>
      control.progress?.("checks", done.length, total),
    )
    .catch(inChecks)
    .finally(checker.close);
  progressOf(control)("checks", results.length, results.length);
  return results;
}
