import type { Exercise, Language } from "../../model/exercise.ts";
import type { ArchivesFor } from "../job.ts";
import type { PackageHost } from "./host.ts";
import { Lock } from "./lock.ts";
import { pythonEcosystem } from "./python/ecosystem.ts";
import { rEcosystem } from "./r/ecosystem.ts";
import { Resolver } from "./resolver.ts";
import { ArchiveStore } from "./store.ts";

export interface PackageOptions {
  /** The course folder. */
  root: string;
  exercises: Exercise[];
  /** What the exercises name under `packages`. */
  listedPackages?: string[];
  mirrors?: { pyodide?: string; webr?: string; pip?: string };
  storeFolder: string;
  /** Where new entries are locked, if the course must stay as it is. */
  lockFolder?: string;
}

/** Finds the archives for a course's lists of packages. */
export function archiveFinder(
  host: PackageHost,
  { root, exercises, listedPackages = [], mirrors = {}, storeFolder, lockFolder = root }: PackageOptions,
): ArchivesFor {
  const lock = new Lock(host.fs, root, lockFolder);
  const resolvers: Partial<Record<Language, Resolver>> = {};
  return async ({ language, packages, listed = [] }) => {
    resolvers[language] ??= new Resolver(
      {
        ecosystem: (language === "r" ? rEcosystem : pythonEcosystem)(host, root, mirrors),
        lock,
        store: new ArchiveStore(host.fs, storeFolder),
        announce: host.announce,
      },
      exercises.filter((exercise) => exercise.language === language && exercise.engine !== "native"),
    );
    return resolvers[language].resolve(packages, [...listedPackages, ...listed]);
  };
}
