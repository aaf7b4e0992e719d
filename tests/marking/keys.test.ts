// When the key was wrong.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, psetgen, ROOT, writeFiles } from "../support/cli.ts";
import { rowsIn } from "./course.ts";

const course = folderWith();
cpSync(join(ROOT, "tests/fixtures/release-1/grading"), course, { recursive: true });

function edit(file: string, from: string, to: string) {
  writeFiles(course, { [file]: readFileSync(join(course, file), "utf8").replace(from, to) });
}

async function grade(...flags: string[]) {
  const result = await psetgen(course, ["grade", "final", "papers/answers.csv", ...flags]);
  return { ...result, rows: rowsIn(join(course, "out/final-grades/grades.csv")) };
}

test("a mended key is pointed out, and counts only when asked for", async () => {
  edit("exercises/mixed.md", "value: 12000", "value: 1200");
  edit("papers/answers.csv", "12000.0", "1200");
  const printed = await grade("--void", "sum");
  expect(printed.stderr).toMatch(
    /"mixed" has changed since it was printed, and gives other keys for 4 copies.*--new-keys/,
  );
  expect(printed.rows["001"]).toEqual({
    id: "001",
    name: "Sample A",
    "2. mixed": "5.5",
    "3. open": "2",
    total: "7.5",
    notes: "",
  });
  const mended = await grade("--void", "sum", "--new-keys");
  expect(mended.code, mended.stderr).toBe(0);
  expect(mended.stdout).toMatch(
    /Moved by the new keys:\n +001 \(question 2a from 1 to 0\)\n +002 \(question 2a from 0 to 1\)/,
  );
  expect([printed, mended].map(({ rows }) => rows["002"]["2. mixed"])).toEqual(["0.5", "1.5"]);
});

test("a copy whose numbers or letters would differ from its paper keeps the key that it had", async () => {
  edit("exercises/sum.md", "total = a + b", "if a == 71:\n    b += 1\ntotal = a + b + 1");
  edit("exercises/mixed.md", "[cat, dog, eel, fox]", "[dog, cat, eel, fox]");
  const { code, stderr, rows } = await grade("--new-keys", "--unvoid", "sum");
  expect(code).toBe(1);
  expect(stderr).toMatch(/"sum" has changed.*1 copy would differ from the paper: 001\n/);
  expect(stderr).toMatch(/"mixed" has changed.*4 copies would differ/);
  expect(rows["001"]).toMatchObject({
    total: "10.5",
    notes: expect.stringContaining("Printed key kept: sum"),
  });
  expect(rows["002"].notes).toContain("Moved by the new keys: question 1a from 2 to 0");
});

test("an exercise that nobody had cannot be void", async () => {
  const { code, stderr } = await psetgen(course, [
    "grade",
    "final",
    "papers",
    "--void",
    "mixd",
    "--void",
    "sum",
  ]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/no student was asked "mixd".*\n.*mixed/)]);
});
