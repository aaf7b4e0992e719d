import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { loadCourse } from "../../bank/course.ts";
import { findSheet } from "../../bank/sheet-files.ts";
import { examFolder } from "../../exam/manifest.ts";
import { listed } from "../../exam/notes.ts";
import { Journal } from "../../gradebook/journal/journal.ts";
import { openRecord } from "../../records/record.ts";
import { addScans } from "../../responses/scans/add-scans.ts";
import { listFiles } from "../../responses/scans/input/files.ts";
import { isScansFolder, openStack, originOf, scansFolder } from "../../responses/scans/scans.ts";
import { jsonOf, summaryOf } from "../../responses/scans/summary.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options {
  dir: string;
  papers?: string;
  json?: boolean;
}

async function run(asked: string, paths: string[], options: Options): Promise<void> {
  const course = await loadCourse(options.dir);
  // What was printed can be scanned, whatever has become of the exam's file since.
  const isPrinted = /^[\w-]+$/.test(asked) && existsSync(examFolder(course.root, asked));
  const name = isPrinted ? asked : findSheet(course, asked).name;
  const folder = scansFolder(course.root, name);
  const usual = isScansFolder(folder) ? originOf(folder).examFolder : examFolder(course.root, name);
  const stack = openStack(folder, options.papers ? resolve(options.papers) : usual);
  const { files, skipped } = listFiles(paths, [stack.examFolder, join(folder, "pages")]);
  const { placingOf } = new Journal(openRecord(course, name).marks);
  const result = await addScans(stack, files, progressOnStandardError(), placingOf);
  skipped.push(...result.skipped);
  if (skipped.length > 0) console.error(`Left out, since they are not scans: ${listed(skipped)}`);
  console.log(
    options.json ? JSON.stringify(jsonOf(result), null, 2) : summaryOf(result, folder, name).join("\n"),
  );
  if (result.failures.length > 0) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description("read the scanned papers of an exam")
    .argument("<name>", 'an exam that was printed with "scan: true"')
    .argument("<files...>", "PDF, JPEG, PNG or TIFF files, and folders or zips of them")
    .option("--papers <folder>", "where the exam was printed (default: as last time, or out/NAME)")
    .option("--json", "print the result as JSON")
    .action(run);
}
