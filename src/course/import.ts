import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve, sep } from "pathe";
import { commandsOf, MACROS_FILE } from "../exercise/formats/course-macros.ts";
import type { Imported, ImportedItem, Skipped } from "../exercise/formats/importer.ts";
import { IMPORTERS } from "../exercise/formats/importers.ts";
import { writeAtomically } from "../files/atomic-write.ts";
import { disk } from "../hosts/node/disk.ts";
import type { Exercise } from "../model/exercise.ts";
import { Fault, messageOf } from "../model/fault.ts";
import { type Course, loadCourse } from "./course.ts";
import { macrosOffered, type OfferedMacro } from "./import-macros.ts";
import { packagesToList } from "./import-packages.ts";

export interface ImportReport {
  /** The ids of the exercises that are new. */
  imported: string[];
  /** The ids of those that the course had already, byte for byte. */
  present: string[];
  skipped: Skipped[];
  /** Exercises that were imported, but do not work yet. */
  warnings: Skipped[];
  /** The definitions in the bank's LaTeX files that its exercises need, and whether they were put to use. */
  macros?: { definitions: OfferedMacro[]; isWritten: boolean };
}

function readBank(given: string): Imported | Promise<Imported> {
  const path = resolve(given);
  const importer = existsSync(path) ? IMPORTERS.find((each) => each.recognises(path)) : undefined;
  if (importer) return importer.read(path);
  const kinds = new Intl.ListFormat("en", { type: "disjunction" }).format(
    IMPORTERS.map(({ takes }) => takes),
  );
  throw new Fault(existsSync(path) ? "is no bank that can be imported" : "does not exist", {
    file: given,
    hint: `Name ${kinds}.`,
  });
}

/** The files of an item that are not there yet. It throws where something else is in their place. */
function newFiles(shelf: string, { files }: ImportedItem): [string, string | Uint8Array][] {
  return Object.entries(files).flatMap(([name, content]) => {
    const path = join(shelf, name);
    if (!path.startsWith(shelf + sep)) throw new Error(`its file ${name} would lie outside exercises/`);
    const there = lstatSync(path, { throwIfNoEntry: false });
    if (!there) return [[path, content]];
    if (there.isFile() && readFileSync(path).equals(Buffer.from(content))) return [];
    throw new Error(`exercises/${name} exists and differs, and was left as it is`);
  });
}

function writeAllOrNone(files: [string, string | Uint8Array][]): void {
  const written: string[] = [];
  try {
    for (const [path, content] of files) {
      writeAtomically(disk, path, content);
      written.push(path);
    }
  } catch (error) {
    for (const path of written) rmSync(path, { force: true });
    throw error;
  }
}

/** They are written only where that changes no file and no exercise that the course had before. */
function offerMacros(bank: string, course: Course, brought: Set<string>): ImportReport["macros"] {
  const isNew = ({ file }: Exercise) => brought.has(file);
  const definitions = macrosOffered(bank, course.exercises.filter(isNew), course.macros);
  if (definitions.length === 0) return undefined;
  const path = join(course.root, MACROS_FILE);
  const inUse = new Set(
    course.exercises.flatMap((exercise) => (isNew(exercise) ? [] : [...commandsOf(exercise)])),
  );
  const isWritten = !existsSync(path) && !definitions.some(({ name }) => inUse.has(name));
  if (isWritten)
    writeAtomically(
      disk,
      path,
      definitions.map(({ definition, file }) => `${definition} % ${file}\n`).join(""),
    );
  return { definitions, isWritten };
}

/** Copies a bank into the course's `exercises/`. Nothing that is there is changed. */
export async function importBank(folder: string, path: string): Promise<ImportReport> {
  const { items, skipped } = await readBank(path);
  const report: ImportReport = { imported: [], present: [], skipped: [...skipped], warnings: [] };
  if (items.length === 0) return report;
  const shelf = resolve(folder, "exercises");
  mkdirSync(shelf, { recursive: true });
  const before = await loadCourse(disk, folder);
  const owners = new Map(
    [...before.broken, ...before.exercises].map(({ id, file }) => [id.toLowerCase(), file]),
  );
  for (const item of items) {
    const { id, warning } = item;
    const [first = ""] = Object.keys(item.files);
    try {
      const files = newFiles(shelf, item);
      const owner = id && owners.get(id.toLowerCase());
      const isOwn = Object.keys(item.files).some((name) => `exercises/${name}`.normalize("NFC") === owner);
      if (owner && !isOwn) throw new Error(`its id is taken by ${owner}`);
      writeAllOrNone(files);
      if (warning) report.warnings.push({ name: id ?? first, reason: warning });
      if (!id) continue;
      report[files.length > 0 ? "imported" : "present"].push(id);
      owners.set(id.toLowerCase(), `exercises/${first}`);
    } catch (error) {
      report.skipped.push({ name: id ?? first, reason: messageOf(error) });
    }
  }
  const brought = new Set(
    items.flatMap(({ files }) => Object.keys(files).map((name) => `exercises/${name}`)),
  );
  const after = await loadCourse(disk, folder);
  for (const { id, file, faults } of after.broken) {
    if (brought.has(file)) report.warnings.push({ name: id, reason: faults.join("\n") });
  }
  const arrived = after.exercises.filter(({ file }) => brought.has(file));
  report.warnings.push(...packagesToList(after, arrived));
  return { ...report, macros: offerMacros(resolve(path), after, brought) };
}
