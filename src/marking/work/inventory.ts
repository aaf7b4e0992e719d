// The files that an exam's or set's work is read from, and taking a wrong one out again.
import { basename, join } from "pathe";
import { type BinEntry, moveToBin } from "../../course/bin.ts";
import type { Course } from "../../course/course.ts";
import { paperKey } from "../../exam/manifest.ts";
import { printedCopies } from "../../exam/printed-copies.ts";
import { readPrintings } from "../../exam/printings.ts";
import { readReceived, writeReceived } from "../../exam/received.ts";
import type { AssessmentRecord } from "../../exam/record/record.ts";
import { filesOfPage, readPages, type ScannedPage } from "../scans/page-record.ts";
import { scansFolder } from "../scans/scans.ts";
import { readAnswerSheets } from "../typed/answer-sheet.ts";
import { keptFiles, type WorkKind } from "./kept-files.ts";
import { LAST_GRADED, lastGraded } from "./last-graded.ts";

export interface WorkFile {
  /** `named` stands for all files that were last named for grading. They lie elsewhere, and are never touched. */
  kind: WorkKind | "named";
  name: string;
  /** All that must go for it to count no longer. */
  paths: string[];
  /** Of scans. There are none while the file has not been read. */
  pages?: ScannedPage[];
}

/** A page in a zip belongs to the zip. */
const outerName = ({ file }: ScannedPage) => file.replace(/(\.zip)\/.*/is, "$1");

export function scanFiles(record: AssessmentRecord): WorkFile[] {
  const folder = scansFolder(record);
  const files = new Map<string, Required<WorkFile>>();
  for (const path of keptFiles(record, "scans"))
    files.set(basename(path), { kind: "scans", name: basename(path), paths: [path], pages: [] });
  for (const page of readPages({ fs: record.fs, folder })) {
    const [first = ""] = page.file.split("/");
    const name = files.has(first) ? first : outerName(page);
    const file = files.get(name) ?? { kind: "scans", name, paths: [], pages: [] };
    file.pages.push(page);
    file.paths.push(...filesOfPage(folder, page));
    files.set(name, file);
  }
  return [...files.values()];
}

export function workFiles(record: AssessmentRecord): WorkFile[] {
  const kept = (["sheets", "hand-ins"] as const).flatMap((kind) =>
    keptFiles(record, kind).map((path) => ({ kind, name: basename(path), paths: [path] })),
  );
  const name = lastGraded(record)?.paths.join(", ");
  const named: WorkFile[] = name ? [{ kind: "named", name, paths: [join(record.folder, LAST_GRADED)] }] : [];
  return [...scanFiles(record), ...kept, ...named];
}

/** The typed cells of a sheet, each as its paper and its blank, with all else that reading it gave. */
export async function readSheet(record: AssessmentRecord, file: string) {
  const sheet = await readAnswerSheets(record.fs, [file], [...printedCopies(readPrintings(record)).keys()]);
  const cells = [...sheet.rows].flatMap(([copy, row]) =>
    [...row].flatMap(([blank, texts]) => (texts.size > 0 ? `${paperKey(copy)}\n${blank}` : [])),
  );
  return { ...sheet, cells: new Set(cells) };
}

/** Moves them to the course's bin. Marks that were given stay, and count again if the same work comes back. */
export async function removeWork(
  course: Course,
  record: AssessmentRecord,
  files: WorkFile[],
): Promise<BinEntry> {
  const sheets = files.flatMap(({ kind, paths }) =>
    kind === "sheets" ? paths : kind === "named" ? (lastGraded(record)?.paths ?? []) : [],
  );
  const gone = new Set<string>();
  for (const sheet of sheets)
    for (const { copy, hasAnswers } of (await readSheet(record, sheet)).places)
      if (hasAnswers) gone.add(paperKey(copy));
  const paths = files.flatMap((file) => file.paths);
  const entry = moveToBin(
    course,
    paths,
    `${record.name}: ${files.length > 3 ? `${files.length} files` : files.map(({ name }) => name).join(", ")}`,
  );
  // Otherwise their rows would join the next grading as an earlier sitting.
  const received = readReceived(record);
  const rows = received.rows.filter((row) => !gone.has(paperKey(row)));
  if (rows.length < received.rows.length) writeReceived(record, { ...received, rows });
  return entry;
}
