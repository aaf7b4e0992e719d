import { basename, dirname, isAbsolute, join, relative, resolve } from "pathe";
import type { FileSystem } from "../../files/file-system.ts";
import { readBytes, readText } from "../../files/text.ts";
import { encodeText, toBase64 } from "../../model/base64.ts";
import type { Files } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import { megabytes } from "../../model/limits.ts";
import { CONFIG_NAME } from "./config.ts";
import { type FileRule, selectPaths } from "./file-rules.ts";
import { textsIn } from "./file-text.ts";
import { importsIn } from "./imports.ts";
import { PROGRAM_LIMITS } from "./limits.ts";
import type { Suite } from "./submission.ts";

const SKIPPED = ["**/.git/**", "**/__pycache__/**", "**/node_modules/**", "**/.venv/**"];
const NAMING_CALL = /\b(?:import_checks|include)\([^)]*\)/g;

/** Links are left out: one in a submission could point at any file of the teacher's. */
function pathsIn(fs: FileSystem, folder: string): string[] {
  if (!fs.stat(folder)?.isFolder) {
    throw new Fault("is not a folder", { file: folder, hint: "Check the path." });
  }
  return fs.find("**", { cwd: folder, dot: true, followSymbolicLinks: false, ignore: SKIPPED }).sort();
}

/** The files that `isText` accepts may be saved in any usual encoding. The others stay as they are. */
function readAll(fs: FileSystem, folder: string, paths: string[], isText = (_: string) => false): Files {
  const { fileBytes, fileCount } = PROGRAM_LIMITS;
  if (
    paths.length > fileCount ||
    paths.reduce((sum, path) => sum + (fs.stat(join(folder, path))?.size ?? 0), 0) > fileBytes
  ) {
    throw new Fault(`holds more than the limit of ${fileCount} files or ${megabytes(fileBytes)}`, {
      file: folder,
      hint: "Name a folder with only the files that are needed.",
    });
  }
  const read = (path: string) =>
    isText(path) ? encodeText(readText(fs, path)) : toBase64(readBytes(fs, path, path, fileBytes));
  return Object.fromEntries(paths.map((path) => [path, read(join(folder, path))]));
}

export function readSubmittedFiles(fs: FileSystem, folder: string, rules: FileRule[]): Files {
  return readAll(fs, folder, selectPaths(pathsIn(fs, folder), rules));
}

/** The paths that checks name, such as `../less`. As in check50, all start from the first folder. */
function namedIn(files: Files): string[] {
  const paths = textsIn(files, /\.py$/)
    .flatMap((source) => source.match(NAMING_CALL) ?? [])
    .flatMap((call) => [...call.matchAll(/["']([^"'/][^"']*)["']/g)].map(([, path]) => path ?? ""));
  return [...paths, ...importsIn(files, "python").map((module) => `${module}.py`)];
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split("/")[0] !== ".." && !isAbsolute(way);
}

/** A folder of checks, or one Python file of them, with the files that they name and `isAllowed` accepts. */
export function readSuite(
  fs: FileSystem,
  path: string,
  isAllowed: (path: string) => boolean = () => true,
): Suite {
  const main = path.endsWith(".py") && fs.exists(path) ? basename(path) : undefined;
  const folder = resolve(main ? dirname(path) : path);
  const places = new Set([resolve(path)]);
  const found = new Map<string, string>();
  let root = dirname(folder);
  for (const place of places) {
    const isFile = fs.stat(place)?.isFolder === false;
    const base = isFile ? dirname(place) : place;
    const names = isFile ? [basename(place)] : pathsIn(fs, places.size === 1 ? path : place);
    const files = readAll(
      fs,
      base,
      names.filter((name) => isAllowed(join(base, name))),
      (file) => CONFIG_NAME.test(basename(file)) || file.endsWith(".py"),
    );
    for (const [name, content] of Object.entries(files)) found.set(join(base, name), content);
    for (const named of namedIn(files).map((name) => resolve(folder, name))) {
      if (fs.exists(named) && !found.has(named) && isAllowed(named)) places.add(named);
    }
    while (!isWithin(root, place)) root = dirname(root);
  }
  const inSuite = (absolute: string) => relative(root, absolute);
  const files = Object.fromEntries([...found].map(([name, content]) => [inSuite(name), content]));
  return { files, folder: inSuite(folder), main };
}
