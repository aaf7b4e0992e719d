// Runs a bank through the real R/exams and pandoc, and through psetgen, and lists what differs at seed 1.
// Usage: node scripts/compare-rexams/run.mjs BANK WORK_FOLDER [PATTERN]
// It needs Rscript with the exams package, and pandoc. WORK_FOLDER keeps the course and what R/exams made.
// Exercises that load packages run on the native engine, so both sides have the same ones.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import glob from "fast-glob";
import { rawText } from "../bundle.mjs";
import { compileIfStale, ROOT } from "../compile.mjs";
import { differencesOf } from "./differences.mjs";
import { withHtml } from "./pandoc.mjs";

if (process.argv.length < 4)
  throw new Error("Usage: node scripts/compare-rexams/run.mjs BANK WORK_FOLDER [PATTERN]");
const [bank, work] = process.argv.slice(2, 4).map((path) => resolve(path));
const pattern = new RegExp(process.argv[4] ?? "");
const folder = join(work, basename(bank));

async function renderer() {
  const outfile = join(work, "render.cjs");
  const modules = ["render/instance", "render/markdown", "formats/finish/macros"];
  const contents = modules.map((name) => `export * from "./src/exercise/${name}.ts";`).join("");
  await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: "node",
    plugins: [rawText],
    outfile,
  });
  return createRequire(import.meta.url)(outfile);
}

/** Copies of one file count once. */
function exercisesOfBank(course) {
  const byResult = new Map();
  for (const name of glob.sync("**/*.{Rmd,rmd,Rnw,rnw}", { cwd: bank }).sort()) {
    const bytes = fs.readFileSync(join(bank, name));
    const isOwn = ({ file }) => file.split("/").slice(2).join("/") === name.normalize("NFC");
    const hasTwin = /nw$/.test(name) && fs.existsSync(join(bank, name.replace(/nw$/, "md")));
    if (!bytes.includes("extype") || hasTwin || !pattern.test(name)) continue;
    const result = join(
      work,
      "theirs",
      `${createHash("sha256").update(bytes).digest("hex").slice(0, 24)}.json`,
    );
    const [exercise, broken] = [course.exercises.find(isOwn), course.broken.find(isOwn)];
    if (!byResult.has(result))
      byResult.set(result, { name, result, exercise, broken, hasPython: bytes.includes("```{python") });
  }
  return [...byResult.values()];
}

function runRExams(entries) {
  const jobs = entries.filter(({ result }) => !fs.existsSync(result));
  if (jobs.length === 0) return;
  const list = join(work, "jobs.txt");
  fs.writeFileSync(list, jobs.map(({ name, result }) => `${join(bank, name)}\t${result}\n`).join(""));
  const script = fileURLToPath(new URL("theirs.R", import.meta.url));
  if (spawnSync("Rscript", [script, list], { stdio: "inherit" }).status !== 0)
    throw new Error("R/exams failed");
}

function theirsOf({ result }) {
  const [read, converted] = [
    JSON.parse(fs.readFileSync(result, "utf8")),
    result.replace(/json$/, "html.json"),
  ];
  if (read.error) return read;
  if (!fs.existsSync(converted)) fs.writeFileSync(converted, JSON.stringify(withHtml(read)));
  return JSON.parse(fs.readFileSync(converted, "utf8"));
}

function rendered(instance, { macros }, { renderInstance, renderMarkdown, renderPhrase, MacroScope }) {
  const numberOf = ({ name }) => name.replace(/\D/g, "") || 1;
  const { context, parts, solution } = renderInstance(instance, {
    blank: (answer) => ` ##ANSWER${numberOf(answer)}## `,
  });
  return {
    answers: instance.answers,
    question: [context, ...parts.map(({ question }) => question)].join("\n"),
    solution: [...parts.map((part) => part.solution), solution].join("\n"),
    phrase: (text) => renderPhrase(text, { files: instance.files }),
    typeset(text) {
      try {
        return renderMarkdown({ text: new MacroScope(macros).text({ text: text.replace(/\s+/g, " ") }) });
      } catch {
        return "UNREADABLE";
      }
    },
  };
}

await compileIfStale();
for (const path of [join(work, "theirs"), join(folder, "exercises")]) fs.mkdirSync(path, { recursive: true });
const importing = [join(ROOT, "bin", "psetgen.js"), "import", bank, "--dir", folder];
if (fs.readdirSync(join(folder, "exercises")).length === 0) spawnSync(process.execPath, importing);
const { openCourse } = await import(pathToFileURL(join(ROOT, "lib", "node", "index.js")));
const [wasm, native] = [await openCourse(folder), await openCourse(folder, { engine: "native" })];
const render = await renderer();
const all = exercisesOfBank(wasm);
const entries = all.filter(({ hasPython }) => !hasPython);
runRExams(entries);

const counts = {
  exercises: all.length,
  python: all.length - entries.length,
  runInRExams: 0,
  native: 0,
  run: 0,
  alike: 0,
};
for (const entry of entries) {
  const { name, exercise, broken } = entry;
  const theirs = theirsOf(entry);
  if (theirs.error) continue;
  counts.runInRExams++;
  try {
    if (!exercise) throw broken?.faults[0] ?? new Error("was not imported");
    const course = exercise.packages.length > 0 ? native : wasm;
    if (course === native) counts.native++;
    const instance = await course.instance(exercise.id, { seed: 1 });
    const differences = differencesOf(rendered(instance, exercise, render), theirs);
    counts.run++;
    if (differences.length === 0) counts.alike++;
    else console.log([`DIFFERS ${name}`, ...differences].join("\n    "));
  } catch (error) {
    console.log(`FAILS ${name}:${error.details?.line ?? ""} ${error.message}`);
  }
}
await Promise.all([wasm.close(), native.close()]);
console.log(JSON.stringify(counts));
