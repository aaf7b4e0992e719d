import { readLogo } from "../../course/assessments/images.ts";
import { type Course, faultsOf } from "../../course/course.ts";
import type { Assessment } from "../../model/assessment.ts";
import type { Engine, Exercise } from "../../model/exercise.ts";
import { type Fault, faultsIn } from "../../model/fault.ts";
import { mapSideBySide, type Progress } from "../../model/progress.ts";
import { allNames } from "../../model/renaming.ts";
import { hashOf } from "../../model/versions/hash.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { disclosureOf } from "../disclosure/disclosure.ts";
import { type Deployment, varies } from "../disclosure/exam-questions.ts";
import { type SiteSummary, summaryOf } from "../disclosure/summary.ts";
import { writeServiceWorker } from "../offline/build.ts";
import type { Renames } from "../records.ts";
import { type Build, type BuiltExercise, buildExercise, type Share } from "./exercise.ts";
import type { IncrementalBuild } from "./incremental.ts";
import { type Edition, writePages } from "./pages.ts";
import { runtimesFor } from "./runtimes.ts";
import { buildSealed, type SealedQuestion, sealedQuestions } from "./sealed.ts";
import { readSets } from "./sets.ts";
import { writeStaticFiles } from "./static-files.ts";
import { Store } from "./store.ts";
import { writeStyles } from "./styles.ts";
import { wordsScript } from "./words.ts";

export interface SiteOptions extends Deployment {
  runtime: Runtime;
  base?: string;
  engine?: Engine;
  /** For the author's own eyes: with private exercises and all solutions, and built in spite of faults. */
  isPreview?: boolean;
  /** Whether it has a service worker. A preview has none. */
  offline?: boolean;
  progress?: Progress;
}

export interface WrittenSite {
  /** With any, the output is not fit to publish. */
  faults: Fault[];
  summary: SiteSummary;
  /** The course's own first. */
  languages: string[];
}

function languagesOf({ settings }: Course, exercises: Exercise[]): string[] {
  const { language, languages } = settings;
  const wanted = languages?.length
    ? languages
    : [language, ...exercises.flatMap(({ translations }) => Object.keys(translations)).sort()];
  return [...new Set([...wanted.filter((lang) => lang === language), ...wanted])];
}

/** A set's earlier name may have gone to another set since. */
function renamesOf(sets: Assessment[], exercises: Exercise[]): Renames {
  const isFree = (name: string) => sets.every((set) => set.name !== name);
  const isRenamed = (names: string[]) => names.length > 1;
  return {
    sets: sets.map(({ name, formerly = [] }) => [name, ...formerly.filter(isFree)]).filter(isRenamed),
    exercises: exercises.map((exercise) => allNames(exercise.id, exercise)).filter(isRenamed),
  };
}

/** One that fails does not stop the others. What is wrong with it goes into `faults`. */
async function buildEach<Job extends { exercise: Exercise }>(
  jobs: Job[],
  work: (job: Job) => Promise<Share>,
  faults: Fault[],
  { runtime, progress }: SiteOptions,
): Promise<(Job & Share)[]> {
  let done = 0;
  const attempt = async (job: Job) => {
    try {
      return { built: [{ ...job, ...(await work(job)) }], faults: [] };
    } catch (error) {
      return { built: [], faults: faultsIn(error).map((fault) => fault.at({ file: job.exercise.file })) };
    } finally {
      progress?.("Exercises", ++done, jobs.length);
    }
  };
  const started: Promise<unknown>[] = [];
  const results = await mapSideBySide(jobs, 4 * runtime.workers, (job) => {
    const result = attempt(job);
    started.push(result);
    return result;
    // After a cancellation, those under way would write to output that is already discarded.
  }).finally(() => Promise.allSettled(started));
  faults.push(...results.flatMap((result) => result.faults));
  return results.flatMap(({ built }) => built);
}

function editionsOf(
  built: BuiltExercise[],
  sealed: (SealedQuestion & Share)[],
  languages: string[],
  store: Store,
): Edition[] {
  return languages.map((lang, index) => {
    const listOf = (shares: Share[]) => {
      const exercises = shares.flatMap(({ pages }) => pages[index] ?? []);
      const paths = Object.fromEntries(exercises.map(({ row, path }) => [row.id, path]));
      return { exercises, paths: JSON.stringify(paths) };
    };
    const { exercises, paths } = listOf(built);
    const sealedSets = [...new Set(sealed.map(({ set }) => set))].map((set) => {
      const own = listOf(sealed.filter((question) => question.set === set));
      return { name: set.name, exercises: own.exercises, bundles: store.add(own.paths, "json") };
    });
    return {
      lang,
      exercises,
      sealedSets,
      // By this ending, the service worker knows not to copy all that it names.
      bundles: store.add(paths, "index.json"),
      words: { any: wordsScript(store, lang), exercise: wordsScript(store, lang, "exercise") },
      catalog: store.addJson(exercises.map(({ row }) => row)),
    };
  });
}

/** Writes the whole site, and gives back every fault found. */
export async function writeSite(
  course: Course,
  incremental: IncrementalBuild,
  options: SiteOptions,
): Promise<WrittenSite> {
  const { runtime, engine, base = "/", isPreview = false, offline = !isPreview, isWorkflow } = options;
  const { fs, settings } = course;
  const faults = faultsOf(course);
  const sets = readSets(course, faults);
  incremental.dependOn(course.wording);
  const doesVary = (exercise: Exercise) =>
    incremental.step(`variety ${exercise.id}`, hashOf([exercise, engine]), () =>
      varies(exercise, settings.language, runtime.runner),
    );
  const disclosure = await disclosureOf(course, sets, doesVary, options);
  const { exercises } = isPreview ? course : disclosure;
  const languages = languagesOf(course, [...exercises, ...disclosure.sealed]);
  const store = new Store(incremental.output);
  const { styles, paths: styleFiles } = writeStyles(course, store, faults);
  const build: Build = { fs, settings, languages, runtime, engine, isPreview, disclosure, incremental };
  const written = { faults, languages, summary: summaryOf(course, disclosure) };

  const questions = isPreview
    ? []
    : sets.flatMap((set) => (set.sealed ? sealedQuestions(course, set, isWorkflow) : []));
  const jobs = exercises.map((exercise) => ({ exercise }));
  const built = await buildEach(jobs, ({ exercise }) => buildExercise(exercise, build), faults, options);
  const sealed = await buildEach(questions, (question) => buildSealed(question, build), faults, options);
  if (faults.length > 0 && !isPreview) return written;

  const { files, hosting, hostings, licence } = await runtimesFor(built, sealed, build, store);
  const editions = editionsOf(built, sealed, languages, store);
  const { description, paper, printVersions = true } = settings;
  const logo = readLogo(course);
  const site = {
    course: course.title,
    description,
    paper,
    printVersions,
    logo: logo && store.add(logo.bytes, logo.name.replace(/.*\./, "").toLowerCase()),
    languages,
    base,
    hosting,
    licence,
    styles,
    offline,
    renames: renamesOf(sets, [...exercises, ...disclosure.sealed]),
  };
  await writePages(site, editions, sets, incremental);
  const assets = await incremental.step("static files", hashOf([...files]), (output) =>
    writeStaticFiles(output, files),
  );
  const version = hashOf([
    site,
    sets,
    assets,
    editions.map(({ bundles, catalog, words, sealedSets }) => [bundles, catalog, words, sealedSets]),
  ]);
  writeServiceWorker(incremental.output, {
    version: version.slice(0, 16),
    languages,
    paths: assets,
    styleFiles,
    hostings,
  });
  return written;
}
