import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Command, Option } from "commander";
import { findAssessment } from "../../course/assessments/files.ts";
import { loadCourse } from "../../course/course.ts";
import { secretOf } from "../../exam/record/secret.ts";
import { DEFAULT_VARIANTS, EXPORT_LIMITS, sizeWatcher } from "../../export/limits.ts";
import { refuseToReplace } from "../../export/own-file.ts";
import { type Order, TARGETS } from "../../export/target.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { ignoreIfNew, ignoreInGit } from "../../files/git-ignore.ts";
import { withRunner } from "../../hosts/node/course-runner.ts";
import { disk } from "../../hosts/node/disk.ts";
import { engineOption, langOption, wholeNumber } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options extends Pick<Order, "variants" | "split" | "engine"> {
  dir: string;
  to: keyof typeof TARGETS;
  out?: string;
  seed?: string;
  lang?: string;
}

function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

async function run(
  name: string,
  { dir, to, out, seed, ...options }: Options,
  command: Command,
): Promise<void> {
  if (options.split && to === "scorm") command.error("error: --split is for --to moodle and --to qti");
  const course = await loadCourse(disk, dir);
  const assessment = findAssessment(course, name);
  const { target } = await TARGETS[to]();
  const isFolder =
    out === undefined || /[\\/]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
  const file = isFolder ? join(out ?? join(dir, "out"), assessment.name + target.ending) : out;
  refuseToReplace(file);
  const lang = options.lang ?? assessment.language ?? course.settings.language;
  const { content, summary, advice } = await withRunner(course, { engine: options.engine }, (runner) =>
    target.make({
      ...options,
      course,
      assessment,
      lang,
      secret: seed || (assessment.kind === "exam" || assessment.sealed ? secretOf(course, assessment) : ""),
      weigh: sizeWatcher(assessment.file),
      runner,
      progress: progressOnStandardError(),
    }),
  );
  (out === undefined ? ignoreInGit : ignoreIfNew)(disk, dirname(file));
  writeAtomically(disk, file, content);
  console.log(
    [`Exported "${assessment.title}": ${summary}.\n  ${file} (${sizeText(content.length)})`, ...advice].join(
      "\n\n",
    ),
  );
}

export function define(command: Command): void {
  command
    .description("write a set or an exam for Moodle, for Canvas, or as a SCORM package")
    .argument("<name>", "a file in content/exams/ or content/sets/")
    .addOption(
      new Option("--to <target>", "qti is for Canvas").choices(Object.keys(TARGETS)).makeOptionMandatory(),
    )
    .option(
      "--variants <n>",
      `of each exercise (default: ${DEFAULT_VARIANTS}); for scorm, so many prebuilt ones in place of Python and R`,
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
