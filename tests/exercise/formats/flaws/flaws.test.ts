import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findExercise, loadCourse } from "../../../../src/course/course.ts";
import { issuedInstance, makeInstance, usableInstance } from "../../../../src/exercise/formats/instance.ts";
import { disk } from "../../../../src/hosts/node/disk.ts";
import { NodeRunner } from "../../../../src/hosts/node/runtime/runner.ts";
import { nextSeed } from "../../../../src/model/seeds/derived-seed.ts";
import { folderWith, psetgen, writeFiles } from "../../../support/cli.ts";
import { exercise } from "../../../support/exercises.ts";

const runner = new NodeRunner();
afterAll(() => runner.close());
const draw = { seed: 7, lang: "en", runner };

function sample({ code = "", text = "#< n >#", answer = "type: number", more = "" }) {
  return exercise({
    front: `${more}answers:\n  y: { ${answer} }`,
    code: `import math, random\nn = y = random.randint(2, 9)\n${code}`,
    text: `${text} [[y]]`,
  });
}
const load = async (files) => findExercise(await loadCourse(disk, folderWith(files)), "a");
const loadSample = (parts) => load({ "exercises/a.md": sample(parts) });

test.each([
  ["near-zero", { code: "y = math.sin(21 * math.pi)" }],
  ["near-zero", { code: "y = 0.1 + 0.2 - 0.3\nassert abs(y) < 1e-9", answer: "type: number, figures: 3" }],
  ["near-zero", { code: "y = 5e4 * math.cos(math.pi / 2)", answer: "type: quantity, unit: J" }],
  ["near-zero", { code: "y = [1.5, 0.1 + 0.2 - 0.3]", answer: "type: list, figures: 2" }],
  ["near-zero", { code: "z = math.sin(math.pi)", answer: "type: number, value: '#< z >#'" }],
  ["run-together", { text: "$#< n ># #< n >#$" }],
  ["run-together", { text: "$$#< n >#\n#< n >#$$" }],
  ["run-together", { code: 't = f"{n:.1f} {n}"', text: "$#< t >#$" }],
  ["percent", { text: "$p% \\cdot #< n >#$" }],
  ["percent", { text: "$#< n >#% \\cdot 40 + 7$" }],
  ["paragraph-sign", { text: "$\\P(X > #< n >#)$" }],
  ["printed-source", { text: "Add {{ n }}." }],
  ["printed-source", { text: "Find \\frac{1}{#< n >#}." }],
  ["printed-source", { text: "| a | b |\n|---|\n| 1 | #< n ># |\n\n" }],
  ["image-format", { code: 'open("p.pdf", "w").write("x")', text: "![](p.pdf)" }],
  ["not-reproducible", { code: "from secrets import choice as pick\ny = pick([1, 2, 3, 4, 5, 6, 7, 8])" }],
  ["not-reproducible", { code: "from time import gmtime\ny = gmtime().tm_year" }],
])("%s is refused by name, until it is allowed: %j", async (flaw, parts) => {
  const flawed = await loadSample(parts);
  expect(await usableInstance(flawed, draw).catch(String)).toMatch(
    new RegExp(`exercises/a\\.md.*allow: \\[${flaw}\\]`, "s"),
  );
  expect((await issuedInstance(flawed, draw)).seed).toBe(7);
  expect((await makeInstance(await loadSample({ ...parts, more: `allow: [${flaw}]\n` }), draw)).seed).toBe(7);
});

test.each([
  { code: "y = n * 6.626e-34 / 7" },
  { code: "y = 1.6e-19 * n * math.sin(1)", answer: "type: quantity, unit: N" },
  { code: "y = math.exp(-40)", answer: "type: number, figures: 3" },
  { code: "y = 10 ** -(12 + n / 7)" },
  { code: "y = math.sin(math.pi)", answer: "type: number, decimals: 2" },
  { code: "y = 0.0", answer: "type: number, tolerance: 1%" },
  { text: "$0.0#< n ># + #< n >#00 + \\text{#< n ># #< n >#} + 1x + -#< n >#$" },
  { text: "$#< n >#%$, $(#< n ># %)$ and $$a % a comment\n+ b$$" },
  { text: "A\\B, \\n, DOMAIN\\user, df$x_1, %d, {{1}} and `\\frac`.\n\n| a |\n|---|\n| #< n ># |\n\n" },
  { code: "import datetime\ny = datetime.date(2020, 1, n).weekday()" },
])("%j is no flaw", async (parts) => {
  expect((await makeInstance(await loadSample(parts), draw)).seed).toBe(7);
});

test("a flawed seed gives way to the next, unless a student was given it", async () => {
  const flawed = await loadSample({
    code: "y = math.sin(math.pi if n == random.Random(7).randint(2, 9) else 1)",
  });
  expect((await usableInstance(flawed, draw)).seed).toBe(nextSeed(7));
  expect((await usableInstance(flawed, draw, 7)).seed).toBe(7);
  expect((await usableInstance(flawed, draw, nextSeed(7))).seed).toBe(nextSeed(7));
});

test("an included exercise brings what it allows, and an unknown name is an error", async () => {
  const guest = sample({ text: "$#< n >##< n >#$", more: "allow: run-together\n" });
  const host = await load({ "exercises/a.md": "![](b.md)", "exercises/b.md": guest });
  expect((await makeInstance(host, draw)).context.text).toMatch(/\$(\d)\1\$/);
  await expect(loadSample({ more: "allow: [percnt]\n" })).rejects.toThrow(/a\.md:2: .*"percent"/s);
});

test("R/exams has its own way to allow a flaw", async () => {
  const text = "Question\n====\nZero?\n\nMeta-information\n====\nextype: num\nexsolution: 1.2246468e-16\n";
  const make = async (more) => makeInstance(await load({ "exercises/a.Rmd": text + more }), draw);
  await expect(make("")).rejects.toThrow("exextra[allow]: near-zero");
  expect((await make("exextra[allow]: near-zero|percent\n")).answers).toHaveLength(1);
});

test("commands stop at a flaw, and an exam that has one is still reprinted", async () => {
  const text = "$#< n ># #< n >#$";
  const course = folderWith({
    "exercises/a.md": sample({ text }),
    "content/exams/final.md": "---\nexercises: [a]\n---\n",
  });
  const exam = ["exam", "final", "--copies", "1"];
  for (const command of [exam, ["export", "final", "--to", "moodle"], ["build"], ["show", "a"]]) {
    const refusal = { code: 1, stderr: expect.stringContaining("allow: [run-together]") };
    expect(await psetgen(course, command)).toMatchObject(refusal);
  }
  const keys = () => readFileSync(join(course, "out/final/key.csv"), "utf8");
  writeFiles(course, { "exercises/a.md": sample({ text, more: "allow: [run-together]\n" }) });
  expect(await psetgen(course, exam)).toMatchObject({ code: 0 });
  const printed = keys();
  writeFiles(course, { "exercises/a.md": sample({ text, more: "title: a\n" }) });
  expect(await psetgen(course, exam)).toMatchObject({ code: 0 });
  expect(keys()).toBe(printed);
}, 120_000);
