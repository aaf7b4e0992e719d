import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { psetgen } from "../../support/cli.ts";
import { courseWith, pagesOf, wordsOf } from "../support.ts";

const MIDDLE = 297;
const blank = "---\nanswers:\n  n: { type: number, value: 4 }\n---\n";
const course = courseWith({
  "exercises/hebrew.md": `${blank}חשבו את 81 - 72 וגם $65 - 61 =$ [[n]]`,
  "exercises/russian.md": "Найдите $v_{\\text{ср}}$ в São Tomé.",
  "content/exams/x.md": "---\nlanguage: he\nexercises: [hebrew, russian]\n---\n",
});
const out = join(course, "out/x");

beforeAll(async () => {
  const { code, stderr } = await psetgen(course, ["exam", "x", "--copies", "1"]);
  expect(code, stderr).toBe(0);
  expect(stderr).not.toContain("No font");
}, 120_000);

test("a Hebrew paper runs from the right, its maths and an untranslated question from the left", async () => {
  const words = await wordsOf(out, "keys.pdf");
  const xOf = (pattern: RegExp) => words.findLast(({ text }) => pattern.test(text))?.x ?? Number.NaN;
  const formula = words.find(({ text }) => /^65/.test(text));
  const line = words.filter(({ y }) => Math.abs(y - (formula?.y ?? 0)) < 2).sort((a, b) => a.x - b.x);
  expect(
    line
      .map(({ text }) => text)
      .join("")
      .replace(/[^\d=−-]/g, ""),
  ).toMatch(/65−61=4.*81-72/);
  expect(xOf(/חשבו/)).toBeGreaterThan(MIDDLE);
  expect(xOf(/^2\./)).toBeLessThan(MIDDLE);
  expect(words.find(({ text, y }) => text === "Copy 1" && y < 60)?.x).toBeGreaterThan(MIDDLE);
});

test("Cyrillic and accents are set in the paper's own fonts, in formulas too", async () => {
  expect((await pagesOf(out, "exams.pdf"))[0]).toMatch(/Найдите v ?ср в São Tomé/);
  const fonts = readFileSync(join(out, "exams.pdf"), "latin1").match(
    /(?<=\/BaseFont \/(?:\w+\+)?)[\w-]+(?![\w+-])/g,
  );
  expect(fonts?.filter((name) => !/^(CMU|KaTeX|NotoSansHebrew)/.test(name))).toEqual([]);
});
