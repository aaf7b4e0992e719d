import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, psetgen, ROOT } from "../support/cli.ts";

const FIXTURE = join(ROOT, "tests/fixtures/release-1/grading");
const lines = (...path: string[]) => readFileSync(join(...path), "utf8").split(/\r?\n/);

test.each([
  ["final", "papers/answers.csv"],
  ["week", "hand-ins"],
])("%s gets the grades that release 1 gave it", async (name, work) => {
  const course = folderWith();
  cpSync(FIXTURE, course, { recursive: true });
  cpSync(join(FIXTURE, "graded", name, "points.csv"), join(course, "again/points.csv"));
  const { code, stderr } = await psetgen(course, [
    "grade",
    name,
    work,
    "--roster",
    "roster.csv",
    "--out",
    "again",
  ]);
  expect(code, stderr).toBe(0);
  expect(stderr).not.toMatch(/changed|not used/i);
  for (const file of ["grades.csv", "points.csv"])
    expect(lines(course, "again", file)).toEqual(lines(FIXTURE, "graded", name, file));
});
