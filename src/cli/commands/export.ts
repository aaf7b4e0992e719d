import { type Command, Option } from "commander";
import { DEFAULT_VARIANTS, EXPORT_LIMITS } from "../../export/limits.ts";
import type { ExportNote } from "../../export/target.ts";
import { TARGETS } from "../../export/targets.ts";
import { nodeHost } from "../../hosts/node/host.ts";
import { type ExportRequest, exportAssessment } from "../../jobs/export.ts";
import { sizeText } from "../../model/size-text.ts";
import { engineOption, langOption, wholeNumber } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

type Options = Omit<ExportRequest, "course" | "name"> & { dir: string };

function paragraph({ text, lines, hint, inTerminal = hint }: ExportNote): string {
  return [text, ...(lines ?? []).map((line) => `  ${line}`), inTerminal]
    .filter(Boolean)
    .join(lines ? "\n" : " ");
}

async function run(name: string, { dir, ...options }: Options, command: Command): Promise<void> {
  if (options.split && options.to !== "moodle" && options.to !== "qti")
    command.error("error: --split is for --to moodle and --to qti");
  const { title, summary, file, size, notes } = await exportAssessment(
    nodeHost(),
    { ...options, course: dir, name },
    { progress: progressOnStandardError() },
  );
  const opening = `Exported "${title}": ${summary}.\n  ${file} (${sizeText(size)})`;
  console.log([opening, ...notes.map(paragraph)].join("\n\n"));
}

export function define(command: Command): void {
  command
    .description("write a set or an exam for Moodle, for Canvas, as a SCORM package, or for Word")
    .argument("<name>", "a file in content/exams/ or content/sets/")
    .addOption(
      new Option("--to <target>", "qti is for Canvas, and docx for Word")
        .choices(Object.keys(TARGETS))
        .makeOptionMandatory(),
    )
    .option(
      "--variants <n>",
      `of each exercise (default: ${DEFAULT_VARIANTS}); for scorm, so many prebuilt ones in place of Python and R; for docx, versions of the paper (default: 1)`,
      wholeNumber(1, EXPORT_LIMITS.variants),
    )
    .option("--out <file>", "where to write (default: in out/ in the course)")
    .option("--split", "a question for each blank, where the platform cannot mark an exercise whole")
    .option(
      "--seed <secret>",
      "any text; another gives other variants (default for an exam: one that is kept)",
    )
    .addOption(langOption())
    .addOption(engineOption())
    .action(run);
}
