import { basename, dirname, join, resolve } from "pathe";
import { commandsOf, MACROS_FILE } from "../exercise/formats/course-macros.ts";
import type { Imported, ImportedItem, Skipped } from "../exercise/formats/importer.ts";
import { IMPORTERS } from "../exercise/formats/importers.ts";
import { writeAtomically, writeTogether } from "../files/atomic-write.ts";
import type { Content, FileSystem } from "../files/file-system.ts";
import type { Exercise } from "../model/exercise.ts";
import { Fault, messageOf } from "../model/fault.ts";
import { hashOfBytes } from "../model/versions/hash.ts";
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

function readBank(fs: FileSystem, given: string): Imported | Promise<Imported> {
  const path = resolve(given);
  const importer = fs.exists(path) ? IMPORTERS.find((each) => each.recognises(fs, path)) : undefined;
  if (importer) return importer.read(fs, path);
  const kinds = new Intl.ListFormat("en", { type: "disjunction" }).format(
    IMPORTERS.map(({ takes }) => takes),
  );
  throw new Fault(fs.exists(path) ? "is no bank that can be imported" : "does not exist", {
    file: given,
    hint: `Name ${kinds}.`,
  });
}

/** The files of an item that are not there yet. It throws where something else is in their place. */
function newFiles(fs: FileSystem, target: string, { files }: ImportedItem): [string, Content][] {
  return Object.entries(files).flatMap(([name, content]) => {
    const path = join(target, name);
    if (!path.startsWith(`${target}/`)) throw new Error(`its file ${name} would lie outside exercises/`);
    const there = fs.stat(path);
    // A link that leads nowhere is only in its folder's list.
    if (!there && !fs.list(dirname(path)).includes(basename(path))) return [[path, content]];
    if (there && !there.isFolder && hashOfBytes(fs.read(path)) === hashOfBytes(content)) return [];
    throw new Error(`exercises/${name} exists and differs, and was left as it is`);
  });
}

/** They are written only where that changes no file and no exercise that the course had before. */
function offerMacros(bank: string, course: Course, brought: Set<string>): ImportReport["macros"] {
  const { fs } = course;
  const isNew = ({ file }: Exercise) => brought.has(file);
  const definitions = macrosOffered(fs, bank, course.exercises.filter(isNew), course.macros);
  if (definitions.length === 0) return undefined;
  const path = join(course.root, MACROS_FILE);
  const inUse = new Set(
    course.exercises.flatMap((exercise) => (isNew(exercise) ? [] : [...commandsOf(exercise)])),
  );
  const isWritten = !fs.exists(path) && !definitions.some(({ name }) => inUse.has(name));
  if (isWritten)
    writeAtomically(
      fs,
      path,
      definitions.map(({ definition, file }) => `${definition} % ${file}\n`).join(""),
    );
  return { definitions, isWritten };
}

/** Copies a bank into the course's `exercises/`. Nothing that is there is changed. */
export async function importBank(
  fs: FileSystem,
  folder: string,
  path: string,
  signal?: AbortSignal,
): Promise<ImportReport> {
  const { items, skipped } = await readBank(fs, path);
  const report: ImportReport = { imported: [], present: [], skipped: [...skipped], warnings: [] };
  if (items.length === 0) return report;
  const target = resolve(folder, "exercises");
  const load = async () => (fs.exists(target) ? loadCourse(fs, folder) : undefined);
  const before = await load();
  signal?.throwIfAborted();
  const owners = new Map(
    [...(before?.broken ?? []), ...(before?.exercises ?? [])].map(({ id, file }) => [id.toLowerCase(), file]),
  );
  for (const item of items) {
    const { id, warning } = item;
    const [first = ""] = Object.keys(item.files);
    try {
      const files = newFiles(fs, target, item);
      const owner = id && owners.get(id.toLowerCase());
      const isOwn = Object.keys(item.files).some((name) => `exercises/${name}`.normalize("NFC") === owner);
      if (owner && !isOwn) throw new Error(`its id is taken by ${owner}`);
      writeTogether(fs, Object.fromEntries(files));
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
  const after = await load();
  if (!after) return report;
  for (const { id, file, faults } of after.broken) {
    if (brought.has(file)) report.warnings.push({ name: id, reason: faults.join("\n") });
  }
  const arrived = after.exercises.filter(({ file }) => brought.has(file));
  report.warnings.push(...packagesToList(after, arrived));
  return { ...report, macros: offerMacros(resolve(path), after, brought) };
}
