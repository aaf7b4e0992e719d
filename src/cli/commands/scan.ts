import { join } from "node:path";
import type { Command } from "commander";
import { findAssessment } from "../../course/assessments/files.ts";
import { loadCourse } from "../../course/course.ts";
import { listed } from "../../exam/notes.ts";
import { readPrintings } from "../../exam/printings.ts";
import { openRecord } from "../../exam/record/record.ts";
import { disk } from "../../hosts/node/disk.ts";
import { Journal } from "../../marking/journal/journal.ts";
import { stackFor } from "../../marking/papers/find.ts";
import { addScans } from "../../marking/scans/add-scans.ts";
import { listFiles } from "../../marking/scans/input/files.ts";
import { jsonOf, summaryOf } from "../../marking/scans/summary.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options {
  dir: string;
  papers?: string;
  json?: boolean;
}

async function run(asked: string, paths: string[], options: Options): Promise<void> {
  const course = await loadCourse(disk, options.dir);
  // What was printed can be scanned, whatever has become of the exam's file since.
  const isPrinted = /^[\w-]+$/.test(asked) && readPrintings(openRecord(course, asked)).length > 0;
  const record = openRecord(course, isPrinted ? asked : findAssessment(course, asked).name);
  const stack = stackFor(record, options.papers);
  const [{ name }, { folder }] = [record, stack];
  const printed = new Set([...stack.printingOf.values()].flatMap((each) => [each.origin, each.folder]));
  const { files, skipped } = listFiles(paths, [...printed, join(folder, "pages")]);
  const { placingOf } = new Journal(course.fs, record.marks);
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
    .option("--papers <folder>", "a printing that records/ does not have")
    .option("--json", "print the result as JSON")
    .action(run);
}
