import { statSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import type { Exercise, Language } from "../../../model/exercise.ts";
import { type Hosting, packagesKey } from "../../../runtime/hosting.ts";
import type { PackageNeed } from "../../../runtime/job.ts";
import { dependencyFolder } from "../package-root.ts";
import { archiveName, RUNTIME_VERSIONS } from "./cache.ts";
import type { RunnerOptions } from "./runner.ts";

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

/** The files that a site needs to run code for these exercises: each path in the site, and where it is here. */
export async function hostRuntimes(
  needs: (Pick<Exercise, "language" | "packages" | "engine"> & Pick<PackageNeed, "listed">)[],
  archivesFor?: RunnerOptions["archivesFor"],
): Promise<{ hosting: Hosting; files: Map<string, string> }> {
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
