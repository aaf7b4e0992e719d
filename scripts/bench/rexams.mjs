// Times `exam` and `check` against R/exams, on ten of its own exercises. It needs R's exams package, which R_LIBS
// may point to, and pandoc and LaTeX for exams2pdf().
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { BIN, median, scratch, timeNode } from "./measure.mjs";

const IDS = "deriv deriv2 swisscapital switzerland ttest confint2 hessian dist dist3 regression".split(" ");
const FILES = `c(${IDS.map((id) => `'${id}.Rmd'`).join(", ")})`;
const ROUNDS = 5;

function runR(code) {
  const started = performance.now();
  const result = spawnSync("Rscript", ["-e", code], { cwd: scratch(), encoding: "utf8", maxBuffer: 1 << 28 });
  return { ...result, seconds: (performance.now() - started) / 1000 };
}

function timeExams(code) {
  const { status, stderr, seconds } = runR(`library(exams); set.seed(1); ${code}`);
  if (status !== 0) throw new Error(`R/exams failed:\n${stderr.slice(-2000)}`);
  return seconds;
}

/** Rows of `{ work, ours, theirs }`, in seconds: whole processes, each of ours in a new course with no cache. */
export async function benchRExams({ copies = 30, seeds = 200 } = {}) {
  const folder = runR("cat(system.file('exercises', package = 'exams'))").stdout?.trim();
  if (!folder) {
    console.error("Skipping the comparison with R/exams: R's exams package is not installed.");
    return [];
  }
  const course = {
    ...Object.fromEntries(
      IDS.map((id) => [`exercises/${id}.Rmd`, fs.readFileSync(join(folder, `${id}.Rmd`))]),
    ),
    "content/exams/ten.md": `---\ntitle: Ten exercises\nexercises: [${IDS.join(", ")}]\n---\n`,
  };
  const timeOurs = async (...args) => (await timeNode([BIN, ...args], scratch(course))).seconds;
  const timeExam = () => timeOurs("exam", "ten", "--copies", String(copies), "--seed", "bench");
  // The machine's other load comes and goes, so the two take turns.
  const [ours, theirs] = [[await timeExam()], []];
  while (theirs.length < ROUNDS) {
    theirs.push(timeExams(`exams2pdf(${FILES}, n = ${copies}, dir = '.', template = c('exam', 'solution'))`));
    ours.push(await timeExam(), await timeExam());
  }
  return [
    {
      work: `exam: ${copies} copies of ten R/exams exercises with keys, beside exams2pdf`,
      ours: median(ours),
      theirs: median(theirs),
    },
    {
      work: `check: those ten with ${seeds} seeds, beside stresstest_exercise`,
      ours: await timeOurs("check", "--seeds", String(seeds)),
      theirs: timeExams(`for (file in ${FILES}) stresstest_exercise(file, n = ${seeds}, verbose = FALSE)`),
    },
  ];
}
