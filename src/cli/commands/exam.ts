import { type Command, InvalidArgumentError, Option } from "commander";
import { MOST_COLUMNS } from "../../course/assessments/files.ts";
import { isSittingName } from "../../exam/destination.ts";
import { MOST_VERSIONS } from "../../exam/versions.ts";
import { nodeHost } from "../../hosts/node/host.ts";
import { type PrintRequest, print } from "../../jobs/print.ts";
import { counted } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { LIMITS } from "../../model/limits.ts";
import { terminalText } from "../../model/note.ts";
import { engineOption, shardOption, wholeNumber } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";
import { withRosterOptions } from "../roster.ts";

type Options = Omit<PrintRequest, "versions"> & {
  dir: string;
  student?: string[];
  versions?: number | false;
};

/** An unset variable in a script gives an empty secret, which anyone could guess. */
function secret(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("It must not be empty.");
}

function sittingName(text: string): string {
  if (isSittingName(text)) return text.normalize("NFC");
  throw new InvalidArgumentError('It must be a word such as "resit", and not "scans", "grades" or "marks".');
}

async function run(name: string, moreIds: string[], options: Options, command: Command): Promise<void> {
  if (moreIds.length > 0 && !options.student) command.error("error: too many arguments for 'exam'");
  const students = options.student && [...options.student, ...moreIds];
  const usage: Record<string, string> = {
    "no-students": `give ${options.sitting ? "--student <id>, " : ""}--roster <file> or --copies <n>, or --versions <n> for the photocopier`,
    "no-secret": "--shard needs --seed, so that all shards print the same exam",
  };
  const { title, printed, versions, papers, keys, notes } = await print(
    nodeHost({ isCommand: true }),
    {
      ...options,
      course: options.dir,
      name,
      students,
      versions: options.versions === false ? 0 : options.versions,
    },
    { progress: progressOnStandardError() },
  ).catch((error) => {
    const misuse = error instanceof Fault && usage[error.details.kind ?? ""];
    throw misuse ? command.error(`error: ${misuse}`) : error;
  });
  for (const note of notes) console.error(terminalText(note));
  console.log(
    `Printed ${counted(printed.length, "copy", "copies")} of "${title}"${versions ? `, which has ${counted(versions, "version")}` : ""}.`,
  );
  if (printed.length > 0) console.log(`  Papers: ${papers}\n  Keys:   ${keys}`);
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
    .option(
      "--versions <n>",
      "versions A, B, … with a key each; alone, masters for the photocopier",
      wholeNumber(1, MOST_VERSIONS),
    )
    .option("--no-versions", "end an earlier --versions")
    .option("--seed <secret>", "any text (default: the manifest's, or a new random one)", secret)
    .option("--out <folder>", "where to write (default: out/NAME in the course)")
    .option(
      "--student <id>",
      "print only this copy, and keep the others; more ids may follow",
      (id, ids: string[] = []) => [...ids, id],
    )
    .option("--sitting <name>", "print a make-up with new numbers, to out/NAME-SITTING", sittingName)
    .option("--force", "replace copies that differ from those printed before")
    .option("--columns <n>", `1 to ${MOST_COLUMNS}, in place of the file's own`, wholeNumber(1, MOST_COLUMNS))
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
