import { statSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import type { Language } from "../../../model/exercise.ts";
import { type Hosted, type Hosting, packagesKey, type RuntimeNeed } from "../../../runtime/hosting.ts";
import { type ArchivesFor, archiveName } from "../../../runtime/job.ts";
import type { CheckHosting } from "../../../runtime/programs/hosting.ts";
import { needsOf, type Program, withIdleNeeds } from "../../../runtime/programs/needs.ts";
import { RUNTIME_VERSIONS } from "../../../runtime/versions.ts";
import { dependencyFolder } from "../package-root.ts";

const RUNTIMES = {
  python: {
    name: "pyodide",
    from: "",
    large: ["pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip"],
    rest: ["pyodide.mjs", "pyodide-lock.json"],
  },
  r: {
    name: "webr",
    from: "dist",
    large: ["R.js", "R.wasm", "libRblas.so", "libRlapack.so"],
    // R's binaries are under the GPL, whose notice must travel with them.
    rest: ["../LICENSE.md", "webr.js", "webr-worker.js", "vfs/**"],
  },
};
const NEVER_READ = ["**/R/doc.*", "**/{help,html,demo,doc}.{data.gz,js.metadata}", "**/tcltk.*"];

export async function hostRuntimes(
  needs: RuntimeNeed[],
  archivesFor?: ArchivesFor,
): Promise<Hosted<Hosting>> {
  const worker = asset("python.ts");
  const hosting: Hosting = { runtimes: {}, pythonWorker: `assets/${worker.file}`, archives: {} };
  const files = new Map(worker.all.map((name) => [`assets/${name}`, join(ASSET_FOLDER, name)]));
  const hostRuntime = (language: Language) => {
    const { name, from, large, rest } = RUNTIMES[language];
    const source = join(dependencyFolder(name), from);
    const folder = `runtimes/${name}-${RUNTIME_VERSIONS[language]}/`;
    for (const file of glob.sync([...large, ...rest], { cwd: source, ignore: NEVER_READ })) {
      files.set(folder + file.replace("../", ""), join(source, file));
    }
    return {
      folder,
      sizes: Object.fromEntries(large.map((file) => [file, statSync(join(source, file)).size])),
    };
  };
  for (const { language, packages, engine, listed } of needs) {
    if (!language || engine === "native") continue;
    hosting.runtimes[language] ??= hostRuntime(language);
    if (packages.length === 0 || !archivesFor) continue;
    hosting.archives[packagesKey({ language, packages })] ??= (
      await archivesFor({ language, packages, listed })
    ).map((archive) => {
      const location = `runtimes/packages/${archiveName(archive)}`;
      files.set(location, archive.location);
      return { ...archive, location };
    });
  }
  return { hosting, files };
}

export async function hostChecks(programs: Program[], archivesFor?: ArchivesFor) {
  return hostSubmissions(await withIdleNeeds(programs, archivesFor), archivesFor);
}

/** The files for checking just these programs. */
export async function hostSubmissions(
  programs: Program[],
  archivesFor?: ArchivesFor,
): Promise<Hosted<CheckHosting>> {
  const { hosting, files } = await hostRuntimes(programs.flatMap(needsOf), archivesFor);
  const worker = asset("machine.ts");
  for (const name of worker.all) files.set(`assets/${name}`, join(ASSET_FOLDER, name));
  const archives = Object.fromEntries(Object.entries(hosting.archives).filter(([, list]) => list.length > 0));
  return { hosting: { runtimes: hosting.runtimes, archives, worker: `assets/${worker.file}` }, files };
}
