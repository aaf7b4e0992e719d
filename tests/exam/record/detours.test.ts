// Perfect papers keep their marks, whatever happens between printing and grading.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rowsIn } from "../../marking/course.ts";
import { folderWith, psetgen, writeFiles } from "../../support/cli.ts";
import { openReview, startReview } from "../../support/review.ts";
import { handedIn } from "../../support/scans/sitting.ts";

const choice = (value: string) =>
  `---\nanswers:\n  a: { type: choice, value: ${value}, options: [p, q, r, s, t, u, v, w], shuffle: true }\n---\n[[a]]`;
const course = folderWith({
  "content/exams/final.md": "---\nscan: true\nexercises: [one, two]\n---\n",
  "exercises/one.md": choice("p"),
  "exercises/two.md": choice("q"),
  "roster.csv": "id,name\na,Sample A\nb,Sample B\nc,Sample C\n",
  "more.csv": "id,name\na,Sample A\nb,Sample B\nc,Sample C\nd,Sample D\n",
});
const at = (path: string) => join(course, path);
const attempt = (line: string) => psetgen(course, line.split(" "));

async function run(line: string) {
  const result = await attempt(line);
  expect(result.code, result.stderr).toBe(0);
  return result;
}

function keyOf(folder: string, id: string) {
  const row = rowsIn(at(`${folder}/key.csv`))[id];
  return { code: row.code, 1: row[1][0], 2: row[2][0] };
}

function typeKeys(folder: string, ids: string[]) {
  const rows = ids.map((id) =>
    [id, keyOf(folder, id).code, keyOf(folder, id)[1], keyOf(folder, id)[2]].join(),
  );
  writeFiles(course, { [`${folder}/answers.csv`]: ["id,code,1,2", ...rows].join("\n") });
}

const totals = () =>
  Object.values(rowsIn(at("out/final-grades/grades.csv")))
    .map(({ id, total }) => id + total)
    .join(" ");

test("of two runs at once, at most one prints", async () => {
  const runs = await Promise.all(
    ["x", "y"].map((seed) => attempt(`exam final --roster roster.csv --seed ${seed}`)),
  );
  expect(runs.filter(({ code }) => code === 0).length).toBeLessThan(2);
  await run("exam final --roster roster.csv --seed x --force");
});

test("a lost folder comes back with its keys, and with the answers that were graded", async () => {
  typeKeys("out/final", ["a", "b"]);
  await run("grade final out/final");
  const key = readFileSync(at("out/final/key.csv"));
  rmSync(at("out"), { recursive: true });
  await run("exam final --roster roster.csv");
  expect(readFileSync(at("out/final/key.csv"))).toEqual(key);
  await run("grade final out/final/answers.csv");
  expect(totals()).toBe("a2 b2 c");
});

test("a make-up joins the gradebook, typed or scanned, and the latest sitting counts", async () => {
  await run("exam final --sitting resit --student b c");
  expect(keyOf("out/final-resit", "c")).not.toEqual(keyOf("out/final", "c"));
  const { code: _, ...answers } = keyOf("out/final-resit", "b");
  const [page] = await handedIn(at("out/final-resit"), "b", { 1: answers[1] });
  writeFiles(course, { "b.jpg": page });
  await run("scan final b.jpg");
  expect((await run("grade final out/final-scans")).stdout).toContain("b (resit, not out");
  expect(totals()).toBe("a2 b1 c");
  rmSync(at("out/final-scans"), { recursive: true });
  typeKeys("out/final-resit", ["c"]);
  await run("grade final out/final-resit");
  expect(totals()).toBe("a2 b2 c2");
});

test("after --force, rows are marked by their codes, and without codes grade asks", async () => {
  await run("exam final --seed z --force");
  await run("grade final out/final");
  expect(totals()).toBe("a2 b2 c2");
  const typed = readFileSync(at("out/final/answers.csv"), "utf8");
  writeFiles(course, { "old.csv": typed.replace(/^([^,]+),[\w-]+/gm, "$1") });
  const { code, stderr } = await attempt("grade final old.csv");
  expect(code).toBe(1);
  const { 1: first } = [...stderr.matchAll(/--papers "(.*?replaced.*?)"/g)].at(-1) ?? [];
  await run(`grade final old.csv --papers ${first}`);
  expect(totals()).toBe("a2 b2 c2");
});

test("corrections and the roster last until they are undone, and an open review follows", async () => {
  const { url, crash } = await startReview(course, ["final", "out/final", "--roster", "more.csv"]);
  const page = await openReview(url);
  await run("grade final out/final --void two");
  await expect.poll(() => page.locator(".mark-queues li").count(), { timeout: 20_000 }).toBe(1);
  await crash();
  expect((await run("grade final out/final")).stderr).toContain("--unvoid two");
  expect(totals()).toBe("a1 b1 c1 d");

  writeFiles(course, { "exercises/one.md": choice("w") });
  await run("grade final out/final --new-keys --unvoid two --no-roster");
  writeFiles(course, { "exercises/one.md": "Another question, for next year." });
  expect((await run("grade final out/final")).stderr).toContain("--printed-keys");
  expect(totals()).toBe("a1 b1 c1");
  await run("grade final out/final --printed-keys");
  expect(totals()).toBe("a2 b2 c2");
  expect(existsSync(at("records/.gitignore"))).toBe(true);
});
