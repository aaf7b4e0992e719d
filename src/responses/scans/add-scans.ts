import type { Progress } from "../../exercise/progress.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import { printingPrefix } from "../../print/scan/page-code.ts";
import { updateAnswerSheet } from "./answer-sheet.ts";
import type { Source } from "./input/source.ts";
import { type PageJob, PageReaders } from "./page-reader.ts";
import { readPages, type ScannedPage, writePage } from "./page-record.ts";
import { type PlacingOf, placedPages } from "./placing.ts";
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
}

function paperFinder({ manifest: { exam, copies }, papers }: Stack): PaperFinder {
  return async ({ printing, page }) => {
    const paper = papers.get(printing);
    if (paper && page >= 1 && page <= paper.layout.pages) return paper;
    if (!printing.startsWith(printingPrefix(exam))) return "is from another exam";
    const ids = copies.map(({ id }) => id).filter((id) => printing.startsWith(printingPrefix(exam, id)));
    const whose = ids.length === 1 ? ` (page ${page} of ${ids[0]})` : "";
    return `is from another printing of this exam${whose}. Name the folder of that printing with --papers`;
  };
}

/** A file that is there twice is read once. */
async function openSources(readers: PageReaders, files: string[], progress: Progress) {
  let done = 0;
  const opened = await readers.map(files, async (reader, file) => {
    const source = await reader.open(file);
    progress("Opening", ++done, files.length);
    return { file, source };
  });
  const sources = new Map<string, Source>();
  const failures: Problem[] = [];
  for (const { file, source } of opened) {
    if (typeof source === "string") failures.push(fileProblem(file, null, source));
    else if (!sources.has(source.hash)) {
      sources.set(source.hash, source);
      if (source.isCutShort) failures.push(fileProblem(file, null, "is cut short, so pages may be lost"));
    }
  }
  return { sources: [...sources.values()], failures };
}

function keyOf({ source, page }: PageJob): string {
  return `${source.hash}-${page}`;
}

/** A foreign page is read again, since its printing may have been found since. */
function isSettled(page?: ScannedPage): boolean {
  return page !== undefined && (page.found !== "foreign" || page.placing !== undefined);
}

/** Gives the pages that had no image. */
async function readNewPages(
  readers: PageReaders,
  sources: Source[],
  { folder, stored }: { folder: string; stored: Map<string, ScannedPage> },
  progress: Progress,
): Promise<Problem[]> {
  const jobs = sources
    .flatMap((source) =>
      Array.from({ length: source.pageCount }, (_, index) => ({ source, page: index + 1 })),
    )
    .filter((job) => !isSettled(stored.get(keyOf(job))));
  let done = 0;
  const failures = await readers.map(jobs, async (reader, job) => {
    const finding = await reader.read(job);
    progress("Reading", ++done, jobs.length);
    if (typeof finding === "string") return [fileProblem(job.source.path, job.page, finding)];
    const { jpeg, ...found } = finding;
    const file = stored.get(keyOf(job))?.file ?? job.source.path;
    writePage(folder, { version: 1, key: keyOf(job), file, filePage: job.page, ...found }, jpeg);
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
  ignoreInGit(folder);
  const readers = new PageReaders(paperFinder(stack));
  try {
    const { sources, failures } = await openSources(readers, files, progress);
    const unread = await readNewPages(readers, sources, { folder, stored }, progress);
    // A placing that no longer fits leaves its page among the problems.
    const { pages } = await placedPages(stack, placingOf);
    const scans = await updateAnswerSheet(stack, collate(stack, pages));
    return { scans, added: scans.pages.length - stored.size, failures: [...failures, ...unread] };
  } finally {
    await readers.close();
  }
}
