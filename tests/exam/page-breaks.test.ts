// What must stay together on paper, judged by the PDFs.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { psetgen } from "../support/cli.ts";
import { courseWith, pagesOf, wordsOf } from "./support.ts";

const row = (cell: (column: number) => string) =>
  Array.from({ length: 15 }, (_, column) => cell(column).padStart(9)).join("");
const course = courseWith({
  "exercises/tall.svg":
    '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="440"><text y="30" font-size="24">PICTURE</text></svg>',
  "exercises/pictures.md": `${"STEM\n\n![Tall](tall.svg)\n\n".repeat(3)}## Solution\n\n![Tall](tall.svg)`,
  "exercises/output.md": ["Read.\n", "```", row((n) => `V${n}`), row((n) => `${n}.125`), "```"].join("\n"),
  "content/exams/breaks.md": "---\nexercises: [output, { id: pictures, count: 5 }]\n---\n",
});
const out = join(course, "out/breaks");

beforeAll(async () => {
  const { code, stderr } = await psetgen(course, ["exam", "breaks", "--copies", "1"]);
  expect(code, stderr).toBe(0);
}, 120_000);

test.each(["exams.pdf", "keys.pdf"])("in %s, a stem or label is on its picture's page", async (file) => {
  const pages = await pagesOf(out, file);
  const counts = (words: RegExp) => pages.map((page) => page.match(words)?.length ?? 0);
  expect(pages.length).toBeGreaterThan(4);
  expect(counts(/STEM|Solution\./g)).toEqual(counts(/PICTURE/g));
});

test("wide output keeps each row on one line", async () => {
  const words = await wordsOf(out, "exams.pdf");
  const lines = (cell: RegExp) => new Set(words.filter(({ text }) => cell.test(text)).map(({ y }) => y)).size;
  expect([lines(/^V\d+\b/), lines(/\d\.125/)]).toEqual([1, 1]);
});
