// How each exercise fared when it was last run. An outcome holds until the exercise changes.
import { join } from "pathe";
import { memoized } from "../exercise/formats/memoized.ts";
import type { FileSystem } from "../files/file-system.ts";
import { readKept, writeKept } from "../files/kept.ts";
import { type Exercise, withIncludes } from "../model/exercise.ts";
import { hashOf } from "../model/versions/hash.ts";

export interface Outcome {
  stamp: string;
  /** The first error, if there was one. */
  failure?: string;
}

/** By the exercise's file. */
export type Outcomes = Record<string, Outcome>;

const stamps = new WeakMap<object, string>();
const ownStamp = ({ includes: _, links: __, ...own }: Exercise) => {
  // An exercise that was not read again still has the very same `files`.
  if (!stamps.has(own.files)) stamps.set(own.files, hashOf(own).slice(0, 16));
  return stamps.get(own.files);
};

export const stampOf = memoized((exercise: Exercise) => withIncludes(exercise).map(ownStamp).join());

export function keptOutcomes(fs: FileSystem, cacheFolder: string | undefined): Outcomes {
  return (cacheFolder && readKept<Outcomes>(fs, join(cacheFolder, "checked.json"))) || {};
}

export function keepOutcomes(fs: FileSystem, cacheFolder: string | undefined, outcomes: Outcomes): void {
  if (cacheFolder)
    writeKept(fs, join(cacheFolder, "checked.json"), { ...keptOutcomes(fs, cacheFolder), ...outcomes });
}
