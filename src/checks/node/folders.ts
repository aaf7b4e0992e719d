import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import glob from "fast-glob";
import type { Files } from "../../exercise/exercise.ts";
import { Fault } from "../../exercise/fault.ts";
import { megabytes } from "../../exercise/limits.ts";
import { readBytes, readText } from "../../files/text.ts";
import { CONFIG_NAME } from "../config.ts";
import { type FileRule, selectPaths } from "../file-rules.ts";
import { encodeText, textsIn } from "../file-text.ts";
import { PROGRAM_LIMITS } from "../limits.ts";
import type { Suite } from "../submission.ts";

const SKIPPED = ["**/.git/**", "**/__pycache__/**", "**/node_modules/**", "**/.venv/**"];
const NEIGHBOUR = /\b(?:import_checks|include)\([^)]*\)/g;

/** Links are left out: one in a submission could point at any file of the teacher's. */
function pathsIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Fault("is not a folder", { file: folder, hint: "Check the path." });
  }
  const options = {
    cwd: folder,
    dot: true,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: SKIPPED,
  };
  return glob.sync("**", options).sort();
}

function readAll(folder: string, paths: string[]): Files {
  const { fileBytes, fileCount } = PROGRAM_LIMITS;
  if (
    paths.length > fileCount ||
    paths.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0) > fileBytes
  ) {
    throw new Fault(`holds more than the limit of ${fileCount} files or ${megabytes(fileBytes)}`, {
      file: folder,
      hint: "Name a folder with only the files that are needed.",
    });
  }
  const read = (path: string) =>
    CONFIG_NAME.test(path) ? encodeText(readText(path)) : readBytes(path, path, fileBytes).toString("base64");
  return Object.fromEntries(paths.map((path) => [path, read(join(folder, path))]));
}

export function readSubmittedFiles(folder: string, rules: FileRule[]): Files {
  return readAll(folder, selectPaths(pathsIn(folder), rules));
}

function readPlace(path: string): Files {
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return readAll(dirname(path), [basename(path)]);
  return readAll(path, pathsIn(path));
}

/** The paths such as `../less` that checks name. As in check50, all start from the first folder. */
function neighboursOf(files: Files): string[] {
  return textsIn(files, /\.py$/)
    .flatMap((source) => source.match(NEIGHBOUR) ?? [])
    .flatMap((call) => [...call.matchAll(/["'](\.\.\/[^"']+)["']/g)].map(([, path]) => path ?? ""));
}

/** A folder of checks, or one Python file of checks in its folder. */
export function readSuite(path: string): Suite {
  const main = path.endsWith(".py") && existsSync(path) ? basename(path) : undefined;
  const shown = main ? dirname(path) : path;
  const folder = resolve(shown);
  const places = new Set([folder]);
  const found = new Map<string, string>();
  let root = dirname(folder);
  for (const place of places) {
    const files = readPlace(place === folder ? shown : place);
    const base = statSync(place).isFile() ? dirname(place) : place;
    for (const [name, content] of Object.entries(files)) found.set(join(base, name), content);
    for (const name of neighboursOf(files))
      if (existsSync(resolve(folder, name))) places.add(resolve(folder, name));
    while (relative(root, place).split(sep)[0] === "..") root = dirname(root);
  }
  const inSuite = (absolute: string) => relative(root, absolute).split(sep).join("/");
  const files = Object.fromEntries([...found].map(([name, content]) => [inSuite(name), content]));
  return { files, folder: inSuite(folder), main };
}
