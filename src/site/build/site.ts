import { submissionOf } from "../../answers/code.ts";
import { type Course, faultsOf } from "../../bank/course.ts";
import { runnerOptions } from "../../bank/runner.ts";
import type { Sheet } from "../../bank/sheet.ts";
import { readSheet, sheetFiles } from "../../bank/sheet-files.ts";
import { hostChecks } from "../../checks/node/hosted.ts";
import type { Submission } from "../../checks/submission.ts";
import { type Engine, type Exercise, needsNative, withIncludes } from "../../exercise/exercise.ts";
import { type Fault, faultsIn, within } from "../../exercise/fault.ts";
import { hashOf } from "../../exercise/hash.ts";
import { testBankJson } from "../../exercise/instance.ts";
import { mapSideBySide, type Progress } from "../../exercise/progress.ts";
import type { Output } from "../../files/output-folder.ts";
import { published } from "../../formats/readers.ts";
import { renderMarkdown } from "../../render/markdown.ts";
import type { Runner } from "../../runtime/job.ts";
import { hostRuntimes } from "../../runtime/node/hosted.ts";
import { WORKERS } from "../../runtime/node/runner.ts";
import { bundleOf, catalogRow } from "./bundle.ts";
import type { Edition } from "./pages.ts";
import { prebuild } from "./prebuilt.ts";
import { writeServiceWorker, writeStaticFiles } from "./static-files.ts";
import { Store } from "./store.ts";

export interface SiteOptions {
  runner: Runner;
  base?: string;
  engine?: Engine;
  /** For the author's own eyes: with private exercises and all solutions, and built in spite of faults. */
  isPreview?: boolean;
  progress?: Progress;
}

function languagesOf({ settings }: Course, exercises: Exercise[]): string[] {
  const { language, languages } = settings;
  const wanted = languages?.length
    ? languages
    : [language, ...exercises.flatMap(({ translations }) => Object.keys(translations)).sort()];
  return [...new Set([...wanted.filter((lang) => lang === language), ...wanted])];
}

function readSets(course: Course, faults: Fault[]): Sheet[] {
  return sheetFiles(course, "set").flatMap((file) => {
    try {
      const set = readSheet(course, file);
      within({ file }, () => renderMarkdown(set.instructions));
      return [set];
    } catch (error) {
      faults.push(...faultsIn(error));
      return [];
    }
  });
}

/** Writes the whole site, and gives back every fault found. With any, the output is not fit to publish. */
export async function writeSite(
  course: Course,
  output: Output,
  options: SiteOptions,
): Promise<{ faults: Fault[]; count: number }> {
  const { runner, engine, isPreview = false, progress } = options;
  const { settings } = course;
  const pages = import("./pages.ts");
  const faults = faultsOf(course);
  const sets = readSets(course, faults);
  const exercises = isPreview
    ? course.exercises
    : course.exercises
        .filter(({ visibility }) => visibility !== "private")
        .map((exercise) => published(exercise));
  const languages = languagesOf(course, exercises);
  const { cacheFolder, archivesFor } = runnerOptions(course, { engine });
  const isNative = (exercise: Exercise) => needsNative(exercise, engine);
  const store = new Store(output);

  const prepare = async (exercise: Exercise) => {
    const needs = isNative(exercise)
      ? []
      : withIncludes(exercise).filter(({ packages }) => packages.length > 0);
    const inputs = needs.length > 0 ? (await hostRuntimes(needs, archivesFor)).hosting.archives : {};
    const cache = cacheFolder && !isNative(exercise) ? { folder: cacheFolder, inputs } : undefined;
    const hasSolution = isPreview || exercise.visibility === "public";
    const entries: Edition["exercises"] = [];
    const programs: Submission[] = [];
    for (const lang of languages) {
      const instances = await prebuild(exercise, lang, { count: settings.prebuilt, runner, cache });
      for (const instance of lang === languages[0] ? instances : []) {
        for (const answer of instance.answers)
          if (answer.type === "code") programs.push(submissionOf(answer, answer.starter, lang));
        output.write(
          `api/${exercise.id}/${instance.seed}.json`,
          JSON.stringify(testBankJson(instance, "exercise")),
        );
      }
      const bundle = bundleOf(exercise, instances, {
        lang,
        original: settings.language,
        isNative: isNative(exercise),
        hasSolution,
        store,
      });
      const shown = { ...bundle, prebuilt: bundle.prebuilt.slice(0, 1) };
      entries.push({ row: catalogRow(exercise, bundle), bundle: shown, path: store.addJson(bundle) });
    }
    return { exercise, entries, programs };
  };
  let done = 0;
  const results = await mapSideBySide(exercises, 4 * WORKERS, (exercise) =>
    prepare(exercise)
      .catch((error) => faultsIn(error).map((fault) => fault.at({ file: exercise.file })))
      .finally(() => progress?.("Exercises", ++done, exercises.length)),
  );
  faults.push(...results.flatMap((result) => (Array.isArray(result) ? result : [])));
  const prepared = results.flatMap((result) => (Array.isArray(result) ? [] : [result]));
  if (faults.length > 0 && !isPreview) return { faults, count: 0 };

  const runnable = prepared.map(({ exercise }) => exercise).filter((exercise) => !isNative(exercise));
  const { hosting, files } = await hostRuntimes(runnable.flatMap(withIncludes), archivesFor);
  const programs = prepared.flatMap((each) => each.programs);
  const checks = programs.length > 0 ? await hostChecks(programs, archivesFor) : undefined;
  const rFolder = (hosting.runtimes.r ?? checks?.hosting.runtimes.r)?.folder;
  const editions = languages.map((lang, index): Edition => {
    const own = prepared.flatMap(({ entries }) => entries[index] ?? []);
    const bundles = store.addJson(Object.fromEntries(own.map(({ row, path }) => [row.id, path])));
    return { lang, exercises: own, bundles, catalog: store.addJson(own.map(({ row }) => row)) };
  });
  const site = {
    course: course.title,
    description: settings.description,
    paper: settings.paper,
    languages,
    base: options.base ?? "/",
    hosting: store.addJson({ ...hosting, checks: checks?.hosting }),
    licence: rFolder && `${rFolder}LICENSE.md`,
    offline: !isPreview,
  };
  await (await pages).writePages(site, editions, sets, output);
  const assets = writeStaticFiles(output, new Map([...files, ...(checks?.files ?? [])]));
  const version = hashOf([site, sets, assets, editions.map(({ bundles, catalog }) => [bundles, catalog])]);
  writeServiceWorker(output, version.slice(0, 16), assets);
  return { faults, count: prepared.length };
}
