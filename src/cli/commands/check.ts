import { type Command, Option } from "commander";
import { assessmentProblems } from "../../course/assessments/problems.ts";
import { loadCourse } from "../../course/course.ts";
import { type Problem, problemsFrom, warning } from "../../exercise/check/problem.ts";
import { type Listeners, prove, subjectsOf } from "../../exercise/check/prove.ts";
import { reportPage, reportSection, requireReplaceable } from "../../exercise/check/report.ts";
import { problemText, proofText, totalText } from "../../exercise/check/summary.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { runnerOptions, withRunner } from "../../hosts/node/course-runner.ts";
import { disk } from "../../hosts/node/disk.ts";
import { openChecker } from "../../hosts/node/programs/checker.ts";
import type { Engine } from "../../model/exercise.ts";
import { LIMITS } from "../../model/limits.ts";
import { type Shard, shareOf } from "../../model/seeds/shard.ts";
import { engineOption, shardOption, wholeNumber } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options {
  dir: string;
  seeds: number;
  json?: boolean;
  report?: string;
  engine?: Engine;
  against?: Engine;
  shard?: Shard;
  cache: boolean;
  allPictures?: boolean;
}

/** Longer runs would fill the disk with instances that nobody asks for again. */
const MOST_CACHED_SEEDS = 1000;

async function check(ids: string[], options: Options): Promise<void> {
  const { seeds, engine, against, shard, report, json, allPictures } = options;
  if (report) requireReplaceable(report);
  const course = await loadCourse(disk, options.dir);
  const subjects = shareOf(subjectsOf(course, ids), shard);
  const sections: string[] = [];
  const texts: string[] = [];
  let printed = 0;
  const finished: Listeners["finished"] = (proof, trials, index) => {
    if (report) sections[index] = reportSection(proof, trials, index);
    texts[index] = proofText(proof);
    while (!json && texts[printed]) console.log(texts[printed++]);
  };
  const choices = { engine, cache: options.cache && seeds <= MOST_CACHED_SEEDS };
  const checker = openChecker(runnerOptions(course, choices));
  const exercises = await withRunner(course, choices, (runner) => {
    const bench = {
      root: course.root,
      runner,
      checker,
      lang: course.settings.language,
      seeds,
      engine,
      against,
      allPictures,
    };
    return prove(subjects, bench, { progress: progressOnStandardError(), finished });
  }).finally(() => checker.close());
  const isWhole = ids.length === 0 && shard?.index === shard?.count;
  const assessments = isWhole ? assessmentProblems(course) : [];
  const files = isWhole ? problemsFrom(course.strays.map(warning)) : [];
  const sheetsFail = assessments.some(({ severity }) => severity === "error");
  const listed = (problems: Problem[]) => (problems.length > 0 ? problems : undefined);
  if (json)
    console.log(JSON.stringify({ exercises, sheets: listed(assessments), files: listed(files) }, null, 2));
  else {
    if (listed(assessments))
      console.log(
        [`${sheetsFail ? "FAIL" : "ok  "}  sets and exams`, ...assessments.map(problemText)].join("\n"),
      );
    if (listed(files)) console.log(["ok    other files", ...files.map(problemText)].join("\n"));
    console.log(`\n${totalText(exercises, [...assessments, ...files])}`);
  }
  if (report) writeAtomically(disk, report, reportPage(course.title, exercises, sections));
  if (sheetsFail || exercises.some(({ ok }) => !ok)) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description("try exercises on many seeds, before students meet them")
    .argument("[ids...]", "the exercises (default: all)")
    .option("--seeds <n>", "try the seeds from 1 to this", wholeNumber(1, LIMITS.seedsPerCheck), 200)
    .option("--json", "print JSON")
    .option("--report <file>", "write a page with sample instances and a histogram of each key")
    .addOption(engineOption())
    .addOption(
      new Option("--against <engine>", "report where this engine differs").choices(["native", "wasm"]),
    )
    .addOption(shardOption())
    .option("--all-pictures", "draw the TikZ pictures of every seed, not only of the first ten")
    .option("--no-cache", "run every generator again")
    .action(check);
}
