import { join, resolve } from "node:path";
import { type Command, Option } from "commander";
import { loadCourse } from "../../course/course.ts";
import { disk } from "../../hosts/node/disk.ts";
import { openDestination, PLATFORMS, writeUpload } from "../../marking/gradebook/platforms/upload.ts";
import { ResultsFolder } from "../../marking/gradebook/results.ts";
import { withDesk } from "../../marking/grading/desk.ts";
import { gradeClass } from "../../marking/grading/grade.ts";
import { Journal } from "../../marking/journal/journal.ts";
import { Fault, Faults, faultsIn } from "../../model/fault.ts";
import { findWork, type WorkOptions, withWorkOptions } from "../class-work.ts";
import { rememberGraded } from "../last-graded.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options extends WorkOptions {
  out?: string;
  return?: boolean;
  solutions?: boolean;
  for?: keyof typeof PLATFORMS;
  item?: string;
}

async function run(name: string, paths: string[], options: Options): Promise<void> {
  if (options.item && !options.for) throw new Fault("--item needs --for canvas or --for moodle");
  const course = await loadCourse(disk, options.dir);
  const destination =
    options.for && (await openDestination(options.for, { ...options, roster: options.roster || undefined }));
  const work = await findWork(course, name, paths, options);
  const { source, record } = work;
  const folder = resolve(options.out ?? join(course.root, "out", `${source.name}-grades`));
  const results = await ResultsFolder.open(folder);
  const returning = options.return ? await import("../../marking/returned/returned.ts") : undefined;
  const returned = returning?.openReturned(folder);
  const journal = new Journal(course.fs, record.marks);
  const progress = progressOnStandardError();
  const grading = await withDesk(
    { ...options, course, exercises: source.exercises, journal, progress },
    (desk) => gradeClass(source, desk, journal, work.voided, work.anew),
  );
  grading.notes.push(...work.notes);
  const summary = results.write(grading);
  work.keep();
  source.keep?.();
  const advice = results.advice(grading, `psetgen review ${/^[\w./-]+$/.test(name) ? name : `"${name}"`}`);
  if (!grading.scanned && (advice.length > 0 || !options.out)) rememberGraded(record, paths, options);
  try {
    if (destination) summary.push(...writeUpload(folder, grading, destination, options.item));
    const choices = { solutions: Boolean(options.solutions), paper: course.settings.paper, progress };
    if (returning && returned) summary.push(await returning.writeReturned(returned, grading, choices));
  } catch (error) {
    grading.faults.push(...faultsIn(error));
  }
  for (const note of grading.notes) console.error(note);
  console.log([...summary, ...advice].join("\n"));
  if (grading.faults.length > 0) throw new Faults(grading.faults);
}

export function define(command: Command): void {
  withWorkOptions(command)
    .description("mark hand-ins, scans or an exam's answers.csv, and write a gradebook")
    .argument(
      "<files...>",
      "hand-ins, texts with pasted codes, folders and zips; out/NAME-scans; or answers.csv",
    )
    .option("--out <folder>", "where to write (default: out/NAME-grades in the course)")
    .option("--return", "write returned/ID.pdf: each student's work with its marks, comments and total")
    .addOption(
      new Option("--solutions", "return the keys and worked solutions too").implies({ return: true }),
    )
    .addOption(
      new Option("--for <platform>", "write the file for its gradebook; --roster is its export").choices(
        Object.keys(PLATFORMS),
      ),
    )
    .option("--item <name>", "the platform's column for the total (default: the title)")
    .action(run);
}
