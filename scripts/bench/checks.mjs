// Times `psetgen run-checks` against check50. CHECK50 names its command, and CS50_PROBLEMS a checkout of
// cs50/problems at the branch 2023/x. Without them, `theirs` is null and only our own exercise is timed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileIfStale, ROOT } from "../compile.mjs";

const DIAMOND = join(ROOT, "exercises", "programming", "diamond");
const PYRAMID = `while not (text := input("Height: ")).isdecimal() or not 1 <= int(text) <= 8:
    pass
for row in range(1, int(text) + 1):
    print(("#" * row).rjust(int(text)))
`;

function timed(command, parameters, cwd) {
  const started = performance.now();
  const { stdout, stderr, error } = spawnSync(command, parameters, { cwd, encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  if (error || !stdout.includes('"results"')) throw error ?? new Error(`${command}: ${stdout}${stderr}`);
  const { results } = JSON.parse(stdout.slice(stdout.indexOf("{")));
  return { seconds, outcomes: results.map(({ name, passed }) => `${name} ${passed}`).join(", ") };
}

function rowsFor({ title, checks, file, program }, folder, peer) {
  const student = fs.mkdtempSync(join(folder, "student-"));
  fs.writeFileSync(join(student, file), program);
  const theirs = peer ? timed(peer, ["--dev", checks, "--output", "json"], student) : undefined;
  return ["wasm", "native"].map((engine) => {
    const parameters = [join(ROOT, "bin", "psetgen.js"), "run-checks", checks, "--json", "--engine", engine];
    const ours = timed(process.execPath, parameters, student);
    if (theirs && theirs.outcomes !== ours.outcomes) {
      throw new Error(`${title}: check50 gave ${theirs.outcomes}, and psetgen ${ours.outcomes}`);
    }
    return { work: `run-checks: ${title}, ${engine}`, ours: ours.seconds, theirs: theirs?.seconds ?? null };
  });
}

/** Rows of `{ work, ours, theirs }`, in seconds. It throws when the two disagree about a check. */
export async function benchChecks({ CHECK50, CS50_PROBLEMS } = process.env) {
  await compileIfStale();
  const folder = fs.mkdtempSync(join(tmpdir(), "psetgen-bench-"));
  try {
    const checks = join(folder, "diamond");
    fs.cpSync(join(DIAMOND, "checks.py"), join(checks, "__init__.py"));
    fs.writeFileSync(join(checks, ".cs50.yaml"), "check50: true\n");
    const program = fs.readFileSync(join(DIAMOND, "solution.py"));
    const works = [{ title: "diamond (4 checks)", checks, file: "diamond.py", program }];
    if (CS50_PROBLEMS) {
      const mario = join(CS50_PROBLEMS, "sentimental", "mario", "less");
      works.push({ title: "CS50's mario (9 checks)", checks: mario, file: "mario.py", program: PYRAMID });
    }
    return works.flatMap((work) => rowsFor(work, folder, CHECK50));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(await benchChecks());
