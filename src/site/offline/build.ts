// A build's share in working offline.
import { bundledText } from "#bundled";
import { programsIn } from "../../exercise/answers/code/submission.ts";
import { asset } from "../../files/assets.ts";
import type { Output } from "../../files/output-folder.ts";
import { type Exercise, withIncludes } from "../../model/exercise.ts";
import type { Instance } from "../../model/instance.ts";
import { type Hosting, packagesKey } from "../../runtime/hosting.ts";
import { needsOf } from "../../runtime/programs/needs.ts";
import type { OfflineManifest, RuntimeNeeds } from "./manifest.ts";

const MENU = ["", "contents/", "org/", "todo/", "done/", "offline/"];
/** Large, and seldom used: they are kept once a page or a generator has asked for them. */
const ON_DEMAND = /cmu-|-(cyrillic|greek|vietnamese)-|\/(translations|proj|gdal|udunits)\.|\/ssl\//;

export function runtimeNeeds(exercise: Exercise, instances: Instance[], isNative: boolean): RuntimeNeeds {
  const keysOf = (needs: Pick<Exercise, "language" | "packages">[]) => [
    ...new Set(needs.flatMap((need) => (need.language ? [need.language, packagesKey(need)] : []))),
  ];
  const drawing = isNative ? [] : keysOf(withIncludes(exercise).filter(({ isFixed }) => !isFixed));
  const hasChecks = instances.some(({ answers }) => answers.some(({ check }) => check));
  const programs = keysOf(instances.flatMap(programsIn).flatMap(needsOf));
  return { drawing, marking: [...(hasChecks ? drawing : []), ...programs] };
}

interface Contents {
  version: string;
  languages: string[];
  /** Of all scripts, styles, fonts, runtimes and packages. */
  paths: string[];
  /** The course's own style sheets, with their pictures and fonts. */
  styleFiles: string[];
  hostings: Pick<Hosting, "runtimes" | "archives">[];
}

/** A browser installs the worker anew when its text changes, which `version` makes sure of. */
export function writeServiceWorker(
  output: Output,
  { version, languages, paths, styleFiles, hostings }: Contents,
): void {
  const under = (folder: string) => paths.filter((path) => path.startsWith(folder) && !ON_DEMAND.test(path));
  const runtimes = hostings.flatMap(({ runtimes, archives }) => [
    ...Object.entries(runtimes).map(([language, { folder }]) => [language, under(folder)]),
    ...Object.entries(archives).map(([key, list]) => [key, list.map(({ location }) => location)]),
  ]);
  const manifest: OfflineManifest = {
    version,
    languages,
    shell: [
      "",
      "icon.svg",
      ...languages.flatMap((lang) => MENU.map((page) => `${lang}/${page}`)),
      ...under("assets/"),
      ...styleFiles,
    ],
    runtimes: Object.fromEntries(runtimes),
    lasting: [...new Set(paths.flatMap((path) => /^runtimes\/(packages\/.*|[^/]+\/)/.exec(path)?.[0] ?? []))],
  };
  const code = bundledText(`lib/assets/${asset("service-worker.ts").file}`);
  output.write("service-worker.js", `self.SITE=${JSON.stringify(manifest)};${code}`);
}
