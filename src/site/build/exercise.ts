// One exercise's share of a build: its instances and data files, in each language.

import type { Course } from "../../course/course.ts";
import { programsIn } from "../../exercise/answers/code/submission.ts";
import { heldBack, published } from "../../exercise/formats/readers.ts";
import { versionOf } from "../../exercise/formats/version.ts";
import type { FileSystem } from "../../files/file-system.ts";
import type { Output } from "../../files/output-folder.ts";
import { prebuiltCount } from "../../marking/hand-ins/assignment.ts";
import { versions1Of } from "../../migrations/versions.ts";
import { type Engine, type Exercise, needsNative, withIncludes } from "../../model/exercise.ts";
import { testBankJson } from "../../model/instance.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { archiveName } from "../../runtime/job.ts";
import type { Submission } from "../../runtime/programs/submission.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { type Disclosure, showsSolution } from "../disclosure/disclosure.ts";
import { runtimeNeeds } from "../offline/build.ts";
import type { CatalogRow } from "../records.ts";
import { bundleOf, catalogRow } from "./bundle.ts";
import type { IncrementalBuild } from "./incremental.ts";
import { prebuild } from "./prebuilt.ts";
import { Store } from "./store.ts";

/** What all exercises of one build share. */
export interface Build {
  fs: FileSystem;
  settings: Course["settings"];
  languages: string[];
  runtime: Runtime;
  engine?: Engine;
  isPreview: boolean;
  disclosure: Disclosure;
  incremental: IncrementalBuild;
}

export interface ExercisePage {
  row: CatalogRow;
  /** Where its bundle is. */
  path: string;
}

export interface Share {
  /** In the order of the languages. */
  pages: ExercisePage[];
  /** Its code answers, whose checks the site must be able to run. */
  programs: Submission[];
}

export interface BuiltExercise extends Share {
  exercise: Exercise;
}

/** Instances depend on the versions of the packages too. Undefined for the native engine, which has this machine's. */
export async function archivesOf(
  exercise: Exercise,
  { runtime: { archivesFor }, engine }: Build,
): Promise<string[] | undefined> {
  if (needsNative(exercise, engine)) return undefined;
  const names: string[] = [];
  for (const { language, packages } of withIncludes(exercise)) {
    if (language && archivesFor) names.push(...(await archivesFor({ language, packages })).map(archiveName));
  }
  return names;
}

async function writeShare(source: Exercise, build: Build, output: Output, inputs?: string[]): Promise<Share> {
  const { fs, settings, languages, isPreview, disclosure } = build;
  const { runner, cacheFolder: folder } = build.runtime;
  const isHeld = !isPreview && disclosure.isHeld(source);
  const exercise = isPreview ? source : isHeld ? heldBack(source) : published(source);
  const isNative = needsNative(exercise, build.engine);
  const cache = inputs && folder ? { fs, folder, inputs } : undefined;
  const store = new Store(output);
  const common = {
    original: settings.language,
    version: versionOf(source),
    aliases: versions1Of(source),
    isNative,
    hasSolution: isPreview || showsSolution(source, disclosure),
    store,
  };
  const seeds = Array.from({ length: prebuiltCount(exercise, settings.prebuilt) }, (_, index) => index + 1);
  const built: Share = { pages: [], programs: [] };
  for (const lang of languages) {
    const instances = await prebuild(exercise, lang, { seeds, runner, cache });
    const bundle = bundleOf(exercise, instances, { ...common, lang });
    const needs = runtimeNeeds(exercise, instances, isNative);
    built.pages.push({ row: catalogRow(exercise, bundle), path: store.addJson({ ...bundle, needs }) });
    if (lang !== languages[0]) continue;
    built.programs = instances.flatMap(programsIn);
    for (const instance of instances) {
      // A script may list its key among its random values.
      const json = { ...testBankJson(instance, "exercise"), ...(isHeld && { random: {} }) };
      output.write(`api/${exercise.id}/${instance.seed}.json`, JSON.stringify(json));
    }
  }
  return built;
}

export async function buildExercise(exercise: Exercise, build: Build): Promise<Share> {
  const { settings, languages, engine, isPreview, incremental } = build;
  // What the native engine gives depends on this machine's packages and files, so only a preview takes it over.
  const archives = await archivesOf(exercise, build);
  const inputs = [exercise, archives, settings, languages, engine, build.disclosure.isHeld(exercise)];
  const key = archives || isPreview ? hashOf(inputs) : undefined;
  return incremental.step(`exercise ${exercise.id}`, key, (output) =>
    writeShare(exercise, build, output, archives),
  );
}
