// The folder out/NAME-scans/. `scan` writes only scans.json, answers.csv and pages/ there, and removes nothing.
import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import * as z from "zod/mini";
import { type PrintedPaper, readPrintedPapers } from "../../exam/boxes.ts";
import { MANIFEST_FILE, type Manifest, readManifest } from "../../exam/manifest.ts";
import { Fault } from "../../exercise/fault.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { readRecord } from "../../files/record.ts";
import { nameKey } from "../role.ts";
import { readPages, type ScannedPage } from "./page-record.ts";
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
  manifest: Manifest;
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

export function scansFolder(courseRoot: string, name: string): string {
  return join(courseRoot, "out", `${name}-scans`);
}

export function isScansFolder(path: string): boolean {
  return existsSync(join(path, SCANS_FILE));
}

/** The exam's name and folder, as the last scan knew them. */
export function originOf(folder: string): { exam: string; examFolder: string } {
  const { exam, papers } = readRecord(join(folder, SCANS_FILE), headSchema, "Remove it, and scan again.");
  return { exam, examFolder: resolve(folder, papers) };
}

export function writeOrigin({ folder, examFolder, manifest }: Stack): void {
  const head = { version: 1, exam: manifest.exam, papers: relative(folder, examFolder).replaceAll(sep, "/") };
  writeAtomically(join(folder, SCANS_FILE), `${JSON.stringify(head, null, 1)}\n`);
}

export function openStack(folder: string, examFolder = originOf(folder).examFolder): Stack {
  const manifest = readManifest(examFolder);
  if (!manifest) {
    throw new Fault(`has no ${MANIFEST_FILE}`, {
      file: examFolder,
      hint: "Print the exam first, or name the folder that it was printed to with --papers.",
    });
  }
  const papers = readPrintedPapers(examFolder, manifest.copies);
  if (papers.length === 0) {
    throw new Fault("was not printed for scanning", {
      file: examFolder,
      hint: 'Put "scan: true" in the exam\'s file before printing. Type papers without a code into answers.csv.',
    });
  }
  return {
    folder,
    examFolder,
    manifest,
    papers: new Map(papers.map((paper) => [paper.layout.printing, paper])),
  };
}

/** Sorts the pages into scripts. `personOf` is the same for each way to name one student. It touches no file. */
export function collate({ manifest, papers }: Stack, pages: ScannedPage[], personOf = nameKey): Scans {
  const newest = new Map([...papers.values()].reverse().map(({ layout }) => [layout.id, layout]));
  const piles = new Map<
    string,
    { id: string; student?: string; scans: ScannedPage[]; extras: ScannedPage[] }
  >();
  const pileOf = (id: string, student?: string) => {
    const key = JSON.stringify([id, student && personOf(student)]);
    if (!piles.has(key)) piles.set(key, { id, student, scans: [], extras: [] });
    return piles.get(key);
  };
  for (const { id, withdrawn } of manifest.copies) if (!withdrawn) pileOf(id);
  const unplaced: ScannedPage[] = [];
  for (const page of pages) {
    const { placing, reading, found } = page;
    if (placing?.as === "discarded" || (!placing && found === "blank")) continue;
    if (placing?.as === "extra") pileOf(placing.id, placing.student)?.extras.push(page);
    else if (reading && papers.has(reading.printing)) pileOf(reading.id, placing?.student)?.scans.push(page);
    else unplaced.push(page);
  }
  const copies = new Map(manifest.copies.map((copy) => [copy.id, copy]));
  const allPages = new Map(pages.map((page) => [page.key, page]));
  const scripts = [...piles.values()].flatMap(({ id, student, scans, extras }): Script[] => {
    const copy = copies.get(id);
    const layout = papers.get(scans[0]?.reading?.printing ?? "")?.layout ?? newest.get(id);
    return copy && layout
      ? [{ copy, student, layout, extras, allPages, ...assembleScript(copy, layout, scans) }]
      : [];
  });
  const problems = [...unplaced.map(pageProblem), ...scripts.flatMap(scriptProblems)];
  return { scripts, unplaced, pages, problems };
}

export function readScans(stack: Stack): Scans {
  return collate(stack, readPages(stack.folder));
}
