import { ignoreInGit } from "../../files/git-ignore.ts";
import { disk } from "../../hosts/node/disk.ts";
import type { Progress } from "../../model/progress.ts";
import { updateAnswerSheet } from "./answer-sheet.ts";
import type { Source } from "./input/source.ts";
import { type ScanFile, Unpacker } from "./input/zips.ts";
import { type PageJob, PageReaders } from "./page-reader.ts";
import { readPages, type ScannedPage, writePage } from "./page-record.ts";
import { type PlacingOf, placedPages } from "./placing.ts";
import { printingPrefix } from "./printed/page-code.ts";
import { fileProblem, type Problem } from "./problems.ts";
import type { PaperFinder } from "./reading/page.ts";
import { collate, type Scans, type Stack, writeOrigin } from "./scans.ts";

export interface ScanRun {
  /** With all earlier runs. */
  scans: Scans;
  /** How many pages were new. */
  added: number;
  /** Files and pages of this run that gave no image, and so are not stored. */
  failures: Problem[];
  /** Files in zips that are no scans. */
  skipped: string[];
}

function paperFinder({ manifest: { exam, copies }, papers }: Stack): PaperFinder {
  return async ({ printing, page }) => {
    const paper = papers.get(printing);
    if (paper && page >= 1 && page <= paper.layout.pages) return paper;
    if (!printing.startsWith(printingPrefix(exam))) return "is from another exam";
    const ids = copies.map(({ id }) => id).filter((id) => printing.startsWith(printingPrefix(exam, id)));
    const whose = ids.length === 1 ? ` (page ${page} of ${ids[0]})` : "";
    return `is from another printing of this exam${whose}, which records/ does not have. Name its folder with --papers`;
  };
}

type NamedSource = Source & ScanFile;

/** A file that is there twice is read once. */
async function openSources(readers: PageReaders, files: ScanFile[], progress: Progress) {
  let done = 0;
  const opened = await readers.map(files, async (reader, { path, name: file }) => {
    const source = await reader.open(path);
    progress("Opening", ++done, files.length);
    return { file, source };
  });
  const sources = new Map<string, NamedSource>();
  const failures: Problem[] = [];
  for (const { file, source } of opened) {
    if (typeof source === "string") failures.push(fileProblem(file, null, source));
    else if (!sources.has(source.hash)) {
      sources.set(source.hash, { ...source, name: file });
      if (source.isCutShort) failures.push(fileProblem(file, null, "is cut short, so pages may be lost"));
    }
  }
  return { sources: [...sources.values()], failures };
}

/** `part` counts the pages that lie side by side in one image, from 0. */
function keyOf({ source, page }: PageJob, part: number): string {
  return `${source.hash}${part || ""}-${page}`;
}

/** A foreign page is read again, since its printing may have been found since. */
function isSettled(page?: ScannedPage): boolean {
  return page !== undefined && (page.found !== "foreign" || page.placing !== undefined);
}

function isRead(job: PageJob, stored: Map<string, ScannedPage>): boolean {
  let part = 0;
  while (isSettled(stored.get(keyOf(job, part)))) part++;
  return part > 0 && !stored.has(keyOf(job, part));
}

/** Gives the pages that had no image. */
async function readNewPages(
  readers: PageReaders,
  sources: NamedSource[],
  { folder, stored }: { folder: string; stored: Map<string, ScannedPage> },
  progress: Progress,
): Promise<Problem[]> {
  const jobs = sources
    .flatMap((source) =>
      Array.from({ length: source.pageCount }, (_, index) => ({ source, page: index + 1 })),
    )
    .filter((job) => !isRead(job, stored));
  let done = 0;
  const failures = await readers.map(jobs, async (reader, job) => {
    const findings = await reader.read(job);
    progress("Reading", ++done, jobs.length);
    if (typeof findings === "string") return [fileProblem(job.source.name, job.page, findings)];
    // The first part is written last, so that a run that is killed reads the image again.
    for (const [part, { jpeg, ...found }] of [...findings.entries()].reverse()) {
      const key = keyOf(job, part);
      const file = stored.get(key)?.file ?? job.source.name;
      if (!isSettled(stored.get(key)))
        writePage(folder, { version: 1, key, file, filePage: job.page, ...found }, jpeg);
    }
    return [];
  });
  return failures.flat();
}

export async function addScans(
  stack: Stack,
  files: string[],
  progress: Progress,
  placingOf: PlacingOf,
): Promise<ScanRun> {
  const { folder } = stack;
  const stored = new Map(readPages(folder).map((page) => [page.key, page]));
  writeOrigin(stack);
  ignoreInGit(disk, folder);
  const readers = new PageReaders(paperFinder(stack));
  const unpacker = new Unpacker();
  try {
    for (const path of files) await unpacker.add({ path, name: path });
    const { sources, failures } = await openSources(readers, unpacker.files, progress);
    const unread = await readNewPages(readers, sources, { folder, stored }, progress);
    // A placing that no longer fits leaves its page among the problems.
    const { pages } = await placedPages(stack, placingOf);
    const scans = await updateAnswerSheet(stack, collate(stack, pages));
    return {
      scans,
      added: scans.pages.length - stored.size,
      failures: [...unpacker.failures, ...failures, ...unread],
      skipped: unpacker.skipped,
    };
  } finally {
    await readers.close();
    unpacker.remove();
  }
}
