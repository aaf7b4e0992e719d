import { basename, dirname, join, posix } from "pathe";
import type { FileSystem } from "../../../files/file-system.ts";
import { readBytes } from "../../../files/text.ts";
import { faultsIn } from "../../../model/fault.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Imported, Importer } from "../importer.ts";
import { itemsAmong } from "./layout.ts";
import { MODULE } from "./source.ts";

/** What chcko's own server and Sphinx need, and what tools leave behind. */
const UNUSED = [
  "**/{__pycache__,_build,node_modules}/**",
  "**/*.pyc",
  "**/*~",
  "*/initdb.py",
  "chcko/**",
  "*.py",
];

/** The `chcko` folder, from a repository, from that folder itself, or from a package in it. */
function rootOf(fs: FileSystem, path: string): string | undefined {
  const isFolder = (place: string) => fs.stat(place)?.isFolder;
  if (!isFolder(path)) return undefined;
  return [join(path, "chcko"), path, dirname(path)].find(
    (place) => basename(place) === "chcko" && isFolder(place),
  );
}

/** Paths under `exercises/`, where the package keeps its layout. */
function pathsIn(fs: FileSystem, path: string): string[] {
  const root = rootOf(fs, path);
  if (!root) return [];
  const isWanted = (name: string) =>
    root !== dirname(path) || [basename(path), "_images"].some((folder) => name.startsWith(`${folder}/`));
  return fs
    .find("*/**", { cwd: root, ignore: UNUSED, deep: 10, followSymbolicLinks: false })
    .filter(isWanted)
    .map((name) => `chcko/${name}`)
    .sort();
}

export const chckoImporter: Importer = {
  takes: "a chcko content package",
  recognises: (fs, path) => itemsAmong(pathsIn(fs, path)).length > 0,

  read(fs, path) {
    const paths = pathsIn(fs, path);
    const items = itemsAmong(paths);
    const imported: Imported = { items: [], skipped: [] };
    const take = (names: string[], id?: string) => {
      const bytesOf = (name: string) =>
        readBytes(fs, join(rootOf(fs, path) ?? "", "..", name), name, LIMITS.attachmentBytes);
      try {
        imported.items.push({ id, files: Object.fromEntries(names.map((name) => [name, bytesOf(name)])) });
      } catch (error) {
        imported.skipped.push({ name: id ?? names.join(), reason: faultsIn(error).join("\n") });
      }
    };
    const ownerOf = (name: string) => items.findLast(({ folder }) => name.startsWith(`${folder}/`));
    for (const item of items)
      take(
        paths.filter((name) => ownerOf(name) === item),
        item.id,
      );
    for (const name of paths.filter((name) => !ownerOf(name))) {
      take([name]);
      const steps = posix.dirname(name).split("/").slice(1);
      if (steps.length !== 2 || posix.basename(name) !== MODULE) continue;
      imported.skipped.push({ name: steps.join("."), reason: "it has no text, such as en.html or en.rst" });
    }
    return imported;
  },
};
