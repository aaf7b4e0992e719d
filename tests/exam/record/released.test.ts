// b214ba1 printed, scanned, reviewed and graded this course.

import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../../src/exam/manifest.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../../support/cli.ts";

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

test("after a rename, grade stops until `formerly` tells of it, and then all is as it was", async () => {
  const refusal = async (line: string) => (await psetgen(course, line.split(" "))).stderr;
  rename("content/sets/week.md", "content/sets/first.md");
  expect(await refusal("grade first inbox")).toContain('add "formerly: week"');
  rename("content/sets/first.md", "content/sets/first.md", "formerly: week\n");
  rename("content/exams/final.md", "content/exams/last.md");
  expect(await refusal("grade last out/final-scans")).toContain('add "formerly: final"');
  rename("content/exams/last.md", "content/exams/last.md", "formerly: final\n");

  rename("exercises/pet.md", "exercises/cat.md");
  renameSync(join(course, "exercises/pet.it.md"), join(course, "exercises/cat.it.md"));
  for (const file of ["content/sets/first.md", "content/exams/last.md"])
    writeFiles(course, { [file]: read(file).replace("pet", "cat") });
  expect(await refusal("grade first inbox")).toContain('add "formerly: pet"');
  rename("exercises/cat.md", "exercises/cat.md", "formerly: pet\n");

  await run("grade first inbox");
  await run("grade last out/final-scans");
  for (const [name, former] of Object.entries({ first: "week", last: "final" }))
    expect(read(`out/${name}-grades/grades.csv`)).toBe(
      read(`graded/${former}/grades.csv`, FIXTURE).replace("pet", "cat"),
    );

  await run("exam last");
  const codes = (folder: string) => readManifest(disk, folder)?.copies.map(({ code }) => code);
  expect(codes(join(course, "out/last"))).toEqual(codes(join(FIXTURE, "out/final")));
});
