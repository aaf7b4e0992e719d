import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import manifest from "../../../package.json";
import { readCourseSettings } from "../../course/course-settings.ts";
import { readText } from "../../files/text.ts";
import { disk } from "../../hosts/node/disk.ts";
import { openChecker } from "../../hosts/node/programs/checker.ts";
import { digest } from "../../hosts/node/runtime/cache.ts";
import { userCacheFolder } from "../../hosts/node/user-cache.ts";
import type { Engine } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import { randomSeed } from "../../model/seeds/seed.ts";
import type { ArchivesFor } from "../../runtime/job.ts";
import { archiveFinder } from "../../runtime/packages/archives.ts";
import { LOCK_FILE } from "../../runtime/packages/lock.ts";
import { configsOf } from "../../runtime/programs/config.ts";
import { readSubmittedFiles, readSuite } from "../../runtime/programs/folders.ts";
import { reportText } from "../../runtime/programs/report-text.ts";
import type { CheckResult } from "../../runtime/programs/result.ts";
import { engineOption, langOption, seedOption } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options {
  dir: string;
  files: string;
  engine?: Engine;
  seed?: number;
  lang?: string;
  target?: string[];
  log?: boolean;
  json?: boolean;
}

/**
 * The folder's wheels, mirrors and locked versions hold, as in a course. But it may be a student's, so downloads,
 * and a lock file for these checks, go to the user's cache.
 */
function packagesIn(folder: string, checks: string): ArchivesFor {
  const root = resolve(folder);
  const { mirrors } = readCourseSettings(root);
  const lock = join(root, LOCK_FILE);
  const key = digest([resolve(checks), mirrors, existsSync(lock) && readText(disk, lock, LOCK_FILE)]);
  const ownStore = join(root, ".psetgen", "packages");
  const storeFolder = () =>
    existsSync(ownStore) && !process.env.PSETGEN_CACHE ? ownStore : join(userCacheFolder(), "packages");
  const lockFolder = join(userCacheFolder(), "checks", key.slice(0, 16));
  return archiveFinder({ root, exercises: [], mirrors, storeFolder, lockFolder });
}

async function resultsOf(slug: string, options: Options): Promise<CheckResult[]> {
  const path = existsSync(slug) ? slug : join(options.dir, slug);
  const suite = readSuite(path);
  const progress = progressOnStandardError();
  const inChecks = (error: unknown): never => {
    if (!(error instanceof Fault) || !error.details.file) throw error;
    const file = join(suite.main ? dirname(path) : path, error.details.file);
    throw new Fault(error.message, { ...error.details, file });
  };
  const rules = await (async () => configsOf(suite).own.files)().catch(inChecks);
  const files = readSubmittedFiles(options.files, rules);
  const { seed = randomSeed(), lang = "en", target: targets } = options;
  const checker = openChecker({ engine: options.engine, archivesFor: packagesIn(options.dir, path) });
  const results = await checker
    .check({ suite, files, seed, variables: {}, lang, targets }, (done, total) =>
      progress("checks", done.length, total),
    )
    .catch(inChecks)
    .finally(checker.close);
  progress("checks", results.length, results.length);
  return results;
}

async function runChecks(slug: string, options: Options): Promise<void> {
  const print = (body: object) =>
    console.log(JSON.stringify({ slug, ...body, version: manifest.version }, null, 2));
  try {
    const results = await resultsOf(slug, options);
    if (options.json) print({ results });
    else console.log(reportText(results, options.lang ?? "en", options.log ?? false));
    if (!results.every(({ passed }) => passed)) process.exitCode = 1;
  } catch (error) {
    if (options.json && error instanceof Fault) {
      print({ error: { type: "Error", value: String(error), traceback: [], data: {} } });
    }
    throw error;
  }
}

export function define(command: Command): void {
  command
    .description("run checks in check50's format on a folder of programs")
    .argument("<checks>", "the folder of the checks, or their Python file")
    .option("--files <folder>", "the folder with the student's files", ".")
    .option("--target <names...>", "run only these checks, and those that they depend on")
    .option("--log", "show each check's log")
    .option("--json", "print check50's JSON")
    .addOption(engineOption())
    .addOption(seedOption())
    .addOption(langOption())
    .action(runChecks);
}
