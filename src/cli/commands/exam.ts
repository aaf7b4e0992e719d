import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { findAssessment, MOST_COLUMNS } from "../../course/assessments/files.ts";
import { loadCourse } from "../../course/course.ts";
import { type Wishes, withDestination } from "../../exam/destination.ts";
import { printExam } from "../../exam/exam.ts";
import { filesOf } from "../../exam/file-names.ts";
import { type Choices, namedIds } from "../../exam/manifest.ts";
import type { Request } from "../../exam/order.ts";
import { copiesBefore } from "../../exam/sitting.ts";
import { withRunner } from "../../hosts/node/course-runner.ts";
import { disk } from "../../hosts/node/disk.ts";
import { nodeHost } from "../../hosts/node/host.ts";
import { counted } from "../../model/counted.ts";
import { ID_PATTERN } from "../../model/exercise.ts";
import { LIMITS } from "../../model/limits.ts";
import { listExamQuestions } from "../../site/disclosure/exam-questions.ts";
import { engineOption, shardOption, wholeNumber } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";
import { type RosterOptions, studentsFrom, withRosterOptions } from "../roster.ts";

interface Options
  extends RosterOptions,
    Wishes,
    Pick<Request, "copies" | "shard" | "force" | "engine">,
    Choices {
  dir: string;
  student?: string[];
}

/** An unset variable in a script gives an empty secret, which anyone could guess. */
function secret(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("It must not be empty.");
}

/** These endings of out/NAME- are taken. */
function sittingName(text: string): string {
  if (ID_PATTERN.test(text) && !/^(scans|grades|marks)$/i.test(text)) return text.normalize("NFC");
  throw new InvalidArgumentError('It must be a word such as "resit", and not "scans", "grades" or "marks".');
}

async function run(name: string, moreIds: string[], options: Options, command: Command): Promise<void> {
  if (moreIds.length > 0 && !options.student) command.error("error: too many arguments for 'exam'");
  const only = options.student && [...options.student, ...moreIds];
  const course = await loadCourse(disk, options.dir);
  const assessment = findAssessment(course, name);
  await withDestination(course, assessment, options, async (destination) => {
    const { folder, previous, sitting, isRestored } = destination;
    if (isRestored) console.error(`${folder} was made again from ${destination.record.folder}.`);
    if (!previous && !options.roster && !options.copies && !(sitting && only))
      command.error(`error: give ${sitting ? "--student <id>, " : ""}--roster <file> or --copies <n>`);
    if (!previous && options.shard && !options.seed) {
      command.error("error: --shard needs --seed, so that all shards print the same exam");
    }
    const printed = previous?.copies ?? (sitting ? copiesBefore(destination) : undefined);
    const roster = await studentsFrom({ ...options, printedIds: printed && namedIds(printed) });
    const report = await printExam(
      { ...options, course, assessment, destination, roster, only },
      await nodeHost().printer(),
      progressOnStandardError(),
    );
    await withRunner(course, {}, (runner) => listExamQuestions(course, runner));
    for (const note of report.notes) console.error(note);
    const [first = "", ...others] = report.printed;
    const { paper, key } =
      only && others.length === 0 ? filesOf(first) : { paper: "exams.pdf", key: "keys.pdf" };
    console.log(`Printed ${counted(report.printed.length, "copy", "copies")} of "${assessment.title}".`);
    if (first) console.log(`  Papers: ${join(folder, paper)}\n  Keys:   ${join(folder, key)}`);
  });
}

export function define(command: Command): void {
  withRosterOptions(command)
    .description("print an exam or a set: a copy for each student, with keys")
    .argument("<name>", "a file in content/exams/ or content/sets/")
    .argument("[ids...]", "more students, after --student")
    .addOption(
      new Option("--copies <n>", "numbered copies, in place of a roster")
        .argParser(wholeNumber(1, LIMITS.copies))
        .conflicts("roster"),
    )
    .option("--seed <secret>", "any text (default: the manifest's, or a new random one)", secret)
    .option("--out <folder>", "where to write (default: out/NAME in the course)")
    .option(
      "--student <id>",
      "print only this copy, and keep the others; more ids may follow",
      (id, ids: string[] = []) => [...ids, id],
    )
    .option("--sitting <name>", "print a make-up with new numbers, to out/NAME-SITTING", sittingName)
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
