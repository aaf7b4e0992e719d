import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) ? folder : findRoot(dirname(folder));
}

/** The folder of psetgen itself, whether this runs from `src/` or from `lib/`. */
export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The folder of an installed dependency. Its `exports` may hide its files from `require.resolve`. */
export function dependencyFolder(name: string): string {
  const searched = createRequire(join(PACKAGE_ROOT, "package.json")).resolve.paths(name) ?? [];
  const folder = searched.map((path) => join(path, name)).find((path) => existsSync(path));
  if (!folder) throw new Error(`The package ${name} is missing. Run "npm install".`);
  return folder;
}
