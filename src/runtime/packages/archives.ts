import type { Exercise, Language } from "../../model/exercise.ts";
import type { Archive, PackageNeed } from "../job.ts";
import { Lock } from "./lock.ts";
import { pythonEcosystem } from "./python/ecosystem.ts";
import { rEcosystem } from "./r/ecosystem.ts";
import { Resolver } from "./resolver.ts";
import { Store } from "./store.ts";

export interface PackageOptions {
  /** The course folder. */
  root: string;
  exercises: Exercise[];
  /** What the exercises name under `packages`. */
  listedPackages?: string[];
  mirrors?: { pyodide?: string; webr?: string; pip?: string };
  storeFolder(): string;
  /** Where new entries are locked, if the course must stay as it is. */
  lockFolder?: string;
}

/** Finds the archives for a course's lists of packages. Nothing is read before the first list that has one. */
export function archiveFinder(
  { root, exercises, listedPackages = [], mirrors = {}, storeFolder, lockFolder = root }: PackageOptions,
  announce: (line: string) => void = console.error,
): (need: PackageNeed) => Promise<Archive[]> {
  const lock = new Lock(root, lockFolder);
  const resolvers: Partial<Record<Language, Resolver>> = {};
  const places = {
    pyodide: mirrors.pyodide || process.env.PSETGEN_PYODIDE_MIRROR || undefined,
    webr: mirrors.webr || process.env.PSETGEN_WEBR_MIRROR || undefined,
    pip: mirrors.pip,
  };
  return async ({ language, packages, listed = [] }) => {
    if (packages.length === 0) return [];
    resolvers[language] ??= new Resolver(
      {
        ecosystem: (language === "r" ? rEcosystem : pythonEcosystem)(root, places),
        lock,
        store: new Store(storeFolder()),
        announce,
      },
      exercises.filter((exercise) => exercise.language === language && exercise.engine !== "native"),
    );
    return resolvers[language].resolve(packages, [...listedPackages, ...listed]);
  };
}
