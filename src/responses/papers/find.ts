// Finds what was printed, its scans, and the sheets that its answers were typed into. The exam's own file may be gone.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Course, naturalOrder } from "../../bank/course.ts";
import { examFolder, MANIFEST_FILE, type Manifest, readManifest } from "../../exam/manifest.ts";
import { Fault } from "../../exercise/fault.ts";
import { ANSWER_SHEETS } from "../scans/answer-sheet.ts";
import { isScansFolder, openStack, originOf, type Stack } from "../scans/scans.ts";

export interface Papers {
  name: string;
  manifest: Manifest;
  /** The typed sheets. */
  files: string[];
  stack?: Stack;
}

const TYPED_SHEET = /^answers.*\.(csv|tsv|xlsx)$/i;

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

function sheetsAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const names = readdirSync(path).filter((name) => TYPED_SHEET.test(name));
  return names.sort(naturalOrder).map((name) => join(path, name));
}

/** The scans' own sheets stand for their folder. */
export function scansAt(path: string): string | undefined {
  const folder = resolve(ANSWER_SHEETS.includes(basename(path)) ? dirname(path) : path);
  return isScansFolder(folder) ? folder : undefined;
}

export function examName(wanted: string): string {
  return basename(wanted.normalize("NFC")).replace(/\.md$/i, "");
}

function stackOf(name: string, paths: string[], chosen?: string): Stack | undefined {
  const [folder, other] = new Set(paths.flatMap((path) => scansAt(path) ?? []));
  if (!folder) return undefined;
  if (other)
    throw new Fault("is a second folder of scans", { file: other, hint: "Scan all files into one folder." });
  const { exam } = originOf(folder);
  if (exam === name) return openStack(folder, chosen);
  throw new Fault(`holds the scans of "${exam}", not of "${name}"`, {
    file: folder,
    hint: "Correct the name or the folder.",
  });
}

/** Undefined when nothing of this name was printed, or `paths` hold neither scans nor a sheet. */
export function findPapers(
  course: Course,
  wanted: string,
  paths: string[],
  chosen?: string,
): Papers | undefined {
  const name = examName(wanted);
  const stack = stackOf(name, paths, chosen);
  const files = paths.flatMap(sheetsAt).filter((file) => !/\.(zip|json)$/i.test(file) && !scansAt(file));
  if (stack) return { name, manifest: stack.manifest, files, stack };
  if (files.length === 0) return undefined;
  const beside = paths.map((path) => (isFolder(path) ? path : dirname(path)));
  for (const folder of chosen ? [chosen] : [...beside, examFolder(course.root, name)]) {
    const manifest = readManifest(folder);
    if (manifest?.exam === name) return { name, manifest, files };
  }
  if (!chosen) return undefined;
  throw new Fault(`has no ${MANIFEST_FILE} of "${name}"`, {
    file: chosen,
    hint: "Name the folder that has its papers.",
  });
}
