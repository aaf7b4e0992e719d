import { join, resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { loadCourse } from "../../bank/course.ts";
import { findSheet, MOST_COLUMNS } from "../../bank/sheet-files.ts";
import { printExam } from "../../exam/exam.ts";
import { filesOf } from "../../exam/file-names.ts";
import { type Choices, examFolder, readManifest } from "../../exam/manifest.ts";
import type { Request } from "../../exam/order.ts";
import { counted } from "../../exercise/counted.ts";
import { LIMITS } from "../../exercise/limits.ts";
import { listExamQuestions } from "../../site/disclosure/exam-questions.ts";
import { numberedStudents } from "../../tables/roster.ts";
import { engineOption, shardOption, wholeNumber } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";
import { type RosterOptions, studentsFrom, withRosterOptions } from "../roster.ts";

interface Options
  extends RosterOptions,
    Pick<Request, "seed" | "student" | "shard" | "force" | "engine">,
    Choices {
  dir: string;
  copies?: number;
  out?: string;
}

/** An unset variable in a script gives an empty secret, which anyone could guess. */
function secret(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("It must not be empty.");
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const course = await loadCourse(options.dir);
  const sheet = findSheet(course, name);
  const folder = options.out ? resolve(options.out) : examFolder(course.root, sheet.name);
  const previous = readManifest(folder);
  if (!previous && !options.roster && !options.copies)
    command.error("error: give --roster <file> or --copies <n>");
  if (!previous && options.shard && !options.seed) {
    command.error("error: --shard needs --seed, so that all shards print the same exam");
  }
  const printedIds = previous?.copies.flatMap(({ id, name }) => (name === undefined ? [] : id));
  const students = options.copies
    ? numberedStudents(options.copies)
    : await studentsFrom({ ...options, printedIds });
  const request = { ...options, course, sheet, folder, previous, students };
  const { printed, notes } = await printExam(request, progressOnStandardError());
  await listExamQuestions(course);
  for (const note of notes) console.error(note);
  const { paper, key } = options.student
    ? filesOf(printed[0] ?? "")
    : { paper: "exams.pdf", key: "keys.pdf" };
  console.log(`Printed ${counted(printed.length, "copy", "copies")} of "${sheet.title}".`);
  if (printed.length > 0) console.log(`  Papers: ${join(folder, paper)}\n  Keys:   ${join(folder, key)}`);
}

export function define(command: Command): void {
  withRosterOptions(command)
    .description("print an exam or a set: a copy for each student, with keys")
    .argument("<name>", "a file in content/exams/ or content/sets/")
    .addOption(
      new Option("--copies <n>", "numbered copies, in place of a roster")
        .argParser(wholeNumber(1, LIMITS.copies))
        .conflicts("roster"),
    )
    .option("--seed <secret>", "any text (default: the manifest's, or a new random one)", secret)
    .option("--out <folder>", "where to write (default: out/NAME in the course)")
    .option("--student <id>", "print only this copy, and keep the others")
    .option("--force", "replace copies that differ from those printed before")
    .option(
      "--columns <n>",
      `1 to ${MOST_COLUMNS}, in place of the sheet's own`,
      wholeNumber(1, MOST_COLUMNS),
    )
    .addOption(
      new Option("--keys <kind>", "short: keys.pdf has only the answers, several copies to a page").choices([
        "full",
        "short",
      ]),
    )
    .option("--large", "print in 18 point, for everyone")
    .option("--no-large", "end an earlier --large")
    .option("--tagged", "make each student's file readable by a screen reader, for everyone")
    .option("--no-tagged", "end an earlier --tagged")
    .addOption(shardOption().conflicts("student"))
    .addOption(engineOption())
    .action(run);
}
