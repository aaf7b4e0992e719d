import { join } from "pathe";
import { usableInstance } from "../../exercise/formats/instance.ts";
import { proofread } from "../../exercise/render/instance.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { readKept, writeKept } from "../../files/kept.ts";
import type { Exercise } from "../../model/exercise.ts";
import type { Instance } from "../../model/instance.ts";
import { hashOf } from "../../model/versions/hash.ts";
import type { Runner } from "../../runtime/job.ts";

export interface PrebuildOptions {
  seeds: number[];
  runner: Runner;
  /** Where to keep the result, and what else it depends on. */
  cache?: { fs: FileSystem; folder: string; inputs: unknown };
}

async function generate(
  exercise: Exercise,
  lang: string,
  { seeds, runner }: PrebuildOptions,
): Promise<Instance[]> {
  const instances: Instance[] = [];
  for (const seed of seeds) {
    const instance = await usableInstance(exercise, { seed, lang, runner });
    proofread(instance);
    instances.push(instance);
  }
  return instances;
}

/** The proofread instances for these seeds. Where a seed is unusable, its instance has the seed used instead. */
export async function prebuild(
  exercise: Exercise,
  lang: string,
  options: PrebuildOptions,
): Promise<Instance[]> {
  const { cache, seeds } = options;
  if (!cache) return generate(exercise, lang, options);
  const key = hashOf([exercise, seeds, cache.inputs]);
  // One file for each exercise and language, so that editing does not make the cache grow.
  const path = join(cache.folder, "prebuilt", `${hashOf([exercise.id, lang]).slice(0, 32)}.json`);
  const kept = readKept<{ key: string; instances: Instance[] }>(cache.fs, path);
  if (kept?.key === key) return kept.instances;
  const instances = await generate(exercise, lang, options);
  writeKept(cache.fs, path, { key, instances });
  return instances;
}
