// The folder out/NAME-scans/. `scan` writes only scans.json, answers.csv and pages/ there, and removes nothing.

import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "pathe";
import * as z from "zod/mini";
import {
  type CopyRecord,
  MANIFEST_FILE,
  type Manifest,
  numberOf,
  paperKey,
  examFolder as usualFolder,
} from "../../exam/manifest.ts";
import { printedCopies } from "../../exam/printed-copies.ts";
import { type Printing, printingsIn } from "../../exam/printings.ts";
import type { AssessmentRecord } from "../../exam/record/record.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { readRecord } from "../../files/record.ts";
import { disk } from "../../hosts/node/disk.ts";
import { Fault } from "../../model/fault.ts";
import { nameKey } from "../responses/role.ts";
import { type Placing, readPages, type ScannedPage } from "./page-record.ts";
import { type PrintedPaper, readPrintedPapers } from "./printed/boxes.ts";
import { type Problem, pageProblem, scriptProblems } from "./problems.ts";
import { assembleScript, type Script } from "./script.ts";

const SCANS_FILE = "scans.json";

const headSchema = z.object({
  version: z.literal(1),
  exam: z.string(),
  /** The exam's folder, from this one. */
  papers: z.string(),
});

/** An exam as it was printed, and the folder for its scans. */
export interface Stack {
  folder: string;
  examFolder: string;
  /** With the papers of all its printings. */
  manifest: Pick<Manifest, "exam" | "copies">;
  printingOf: Map<CopyRecord, Printing>;
  /** By `printing`. A copy's newest comes first. */
  papers: Map<string, PrintedPaper>;
}

export interface Scans {
  /** One for each copy in the manifest's order, even with no page yet, then those of photocopies. */
  scripts: Script[];
  /** Unreadable and foreign pages, which wait for a person. */
  unplaced: ScannedPage[];
  /** Every stored page, with blank and discarded ones. */
  pages: ScannedPage[];
  problems: Problem[];
}

/** One that was begun under an earlier name goes on. */
export function scansFolder({ courseRoot, name, names }: AssessmentRecord): string {
  const folderOf = (each: string) => join(courseRoot, "out", `${each}-scans`);
  return names.map(folderOf).find(isScansFolder) ?? folderOf(name);
}

export function isScansFolder(path: string): boolean {
  return existsSync(join(path, SCANS_FILE));
}

/** The exam's name and folder, as the last scan knew them. */
export function originOf(folder: string): { exam: string; examFolder: string } {
  const { exam, papers } = readRecord(
    disk,
    join(folder, SCANS_FILE),
    headSchema,
    "Remove it, and scan again.",
  );
  return { exam, examFolder: resolve(folder, papers) };
}

export function writeOrigin({ folder, examFolder, manifest }: Stack): void {
  const head = { version: 1, exam: manifest.exam, papers: relative(folder, examFolder).replaceAll(sep, "/") };
  writeAtomically(disk, join(folder, SCANS_FILE), `${JSON.stringify(head, null, 1)}\n`);
}

function stackOf(folder: string, examFolder: string, printings: Printing[], chosen?: Printing): Stack {
  const exam = printings.at(-1)?.manifest.exam;
  if (exam === undefined) {
    throw new Fault(`has no ${MANIFEST_FILE}`, {
      file: examFolder,
      hint: "Print the exam first, or name the folder that it was printed to with --papers.",
    });
  }
  const papers = printings
    .toReversed()
    .flatMap((each) => readPrintedPapers(disk, each.folder, each.manifest.copies));
  if (papers.length === 0) {
    throw new Fault("was not printed for scanning", {
      file: examFolder,
      hint: 'Put "scan: true" in the exam\'s file before printing. Type papers without a code into answers.csv.',
    });
  }
  const printingOf = printedCopies(printings, chosen);
  return {
    folder,
    examFolder,
    manifest: { exam, copies: [...printingOf.keys()] },
    printingOf,
    papers: new Map(papers.map((paper) => [paper.layout.printing, paper])),
  };
}

/** With the papers of one exam folder alone. */
export function openStack(folder: string, examFolder = originOf(folder).examFolder): Stack {
  return stackOf(folder, examFolder, printingsIn(disk, { folder: examFolder, origin: examFolder }));
}

/** With the papers of all the record's `printings`. */
export function openScans(
  record: AssessmentRecord,
  folder: string,
  printings: Printing[],
  chosen?: Printing,
): Stack {
  const usual = isScansFolder(folder)
    ? originOf(folder).examFolder
    : usualFolder(record.courseRoot, record.name);
  return stackOf(folder, chosen?.origin ?? usual, printings, chosen);
}

function papersRead({ papers }: Stack, pages: ScannedPage[]): Set<string> {
  const layouts = pages.flatMap(({ reading }) => papers.get(reading?.printing ?? "")?.layout ?? []);
  return new Set(layouts.map(paperKey));
}

/** A placing names no code while its student has only one paper, so it means the first that came back. */
export function copyPlacedIn(
  stack: Stack,
  placing: Exclude<Placing, { as: "discarded" }>,
  pages: () => ScannedPage[],
) {
  const own = stack.manifest.copies.filter(
    ({ id, code }) => id === placing.id && code === (placing.code ?? code),
  );
  if (own.length < 2) return own[0];
  const read = papersRead(stack, pages());
  return (
    own.find((copy) => read.has(paperKey(copy))) ??
    own.find((copy) => !stack.printingOf.get(copy)?.place) ??
    own[0]
  );
}

/** The copies that have come back, and the rest of their printings. Make-ups are always awaited. */
function awaitedCopies(stack: Stack, pages: ScannedPage[]): CopyRecord[] {
  const read = papersRead(stack, pages);
  const all = [...stack.printingOf];
  const present = all.filter(([copy]) => read.has(paperKey(copy)));
  const [printings, numbers] = [
    new Set(present.map(([, printing]) => printing)),
    new Set(present.map(([copy]) => numberOf(copy))),
  ];
  const isAwaited = (copy: CopyRecord, printing: Printing) => {
    const isCurrent = !printing.place;
    if (isCurrent && printing.manifest.sitting !== undefined) return true;
    return (
      !numbers.has(numberOf(copy)) &&
      (printings.has(printing) || (isCurrent && printing.origin === stack.examFolder))
    );
  };
  return all.flatMap(([copy, printing]) =>
    read.has(paperKey(copy)) || (!copy.withdrawn && isAwaited(copy, printing)) ? copy : [],
  );
}

/** Sorts the pages into scripts. `personOf` is the same for each way to name one student. It touches no file. */
export function collate(stack: Stack, pages: ScannedPage[], personOf = nameKey): Scans {
  const { manifest, papers } = stack;
  const newest = new Map([...papers.values()].reverse().map(({ layout }) => [paperKey(layout), layout]));
  const copies = new Map(manifest.copies.map((copy) => [paperKey(copy), copy]));
  const piles = new Map<
    string,
    { copy: CopyRecord; student?: string; scans: ScannedPage[]; extras: ScannedPage[] }
  >();
  const pileOf = (copy: CopyRecord, student?: string) => {
    const key = JSON.stringify([paperKey(copy), student && personOf(student)]);
    if (!piles.has(key)) piles.set(key, { copy, student, scans: [], extras: [] });
    return piles.get(key);
  };
  for (const copy of awaitedCopies(stack, pages)) pileOf(copy);
  const unplaced: ScannedPage[] = [];
  for (const page of pages) {
    const { placing, reading, found } = page;
    if (placing?.as === "discarded" || (!placing && found === "blank")) continue;
    const isExtra = placing?.as === "extra";
    const layout = papers.get(reading?.printing ?? "")?.layout;
    const copy = isExtra ? copyPlacedIn(stack, placing, () => pages) : layout && copies.get(paperKey(layout));
    if (copy) pileOf(copy, placing?.student)?.[isExtra ? "extras" : "scans"].push(page);
    else unplaced.push(page);
  }
  const allPages = new Map(pages.map((page) => [page.key, page]));
  const scripts = [...piles.values()].flatMap(({ copy, student, scans, extras }): Script[] => {
    const layout = papers.get(scans[0]?.reading?.printing ?? "")?.layout ?? newest.get(paperKey(copy));
    return layout
      ? [{ copy, student, layout, extras, allPages, ...assembleScript(copy, layout, scans) }]
      : [];
  });
  const problems = [...unplaced.map(pageProblem), ...scripts.flatMap(scriptProblems)];
  return { scripts, unplaced, pages, problems };
}

export function readScans(stack: Stack): Scans {
  return collate(stack, readPages(stack.folder));
}
