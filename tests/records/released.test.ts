// b214ba1 printed, scanned, reviewed and graded this course.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, psetgen, ROOT, writeFiles } from "../support/cli.ts";

const FIXTURE = join(ROOT, "tests/fixtures/release-2/record");
const course = folderWith();
cpSync(FIXTURE, course, { recursive: true });
const read = (file: string, folder = course) => readFileSync(join(folder, file), "utf8").replaceAll("\r", "");

async function run(line: string) {
  const result = await psetgen(course, line.split(" "));
  expect(result.code, result.stderr).toBe(0);
  expect(result.stdout + result.stderr).not.toMatch(/changed|not used|older version/i);
}

function rename(from: string, to: string, line = "") {
  writeFiles(course, { [to]: read(from).replace("---\n", `---\n${line}`) });
  if (from !== to) rmSync(join(course, from));
}

test("scans, marks and hand-ins get the same grades, whatever has become of the solutions", async () => {
  rename("exercises/parts.md", "exercises/parts.md", "visibility: no-solution\n");
  writeFiles(course, { "exercises/hidden.md": read("exercises/hidden.md").replace(/visibility.*\n/, "") });
  await run("grade final out/final-scans");
  await run("grade week inbox");
  for (const name of ["final", "week"])
    expect(read(`out/${name}-grades/grades.csv`)).toBe(read(`graded/${name}/grades.csv`, FIXTURE));
});
