import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readManifest } from "../../src/exam/manifest.ts";
import { readPrintings } from "../../src/exam/printings.ts";
import { openRecord } from "../../src/exam/record/record.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { nodeHost } from "../../src/hosts/node/host.ts";
import { PrintingBrowser } from "../../src/hosts/node/printing/printer.ts";
import { print } from "../../src/jobs/print.ts";
import { courseWith, pagesOf, wordsOf } from "../exam/support.ts";
import { writeFiles } from "../support/cli.ts";

const browser = new PrintingBrowser(1);
const host = { ...nodeHost(), printer: async () => browser.printer({ isKept: true }) };
afterAll(() => browser.close());

const course = courseWith({
  "content/exams/quiz.md": "---\ntitle: Quiz\nscan: true\nexercises: [capital]\n---\n",
});
const out = join(course, "out", "quiz");
const stored = (name: string) => readFileSync(join(out, name), "utf8");

test("a second job on the same folder is refused, and one that is cancelled changes nothing", async () => {
  const first = print(host, { course, name: "quiz", copies: 2 });
  const both = await Promise.allSettled([first, print(host, { course, name: "quiz", copies: 2 })]);
  expect(both.find(({ status }) => status === "rejected").reason.message).toBe("is being printed already");
  expect(both.find(({ status }) => status === "fulfilled").value.printed).toEqual(["1", "2"]);

  const before = stored("manifest.json");
  for (const step of ["Drawing", "Printing"]) {
    const stop = new AbortController();
    const progress = (label: string) => label === step && stop.abort("stopped");
    const job = print(host, { course, name: "quiz", copies: 6 }, { progress, signal: stop.signal });
    await expect(job).rejects.toBe("stopped");
    expect(stored("manifest.json")).toBe(before);
    expect(readdirSync(join(course, "out")).filter((name) => name !== ".gitignore")).toEqual(["quiz"]);
  }
});

test("a course's styles change the look, and neither the codes nor what a scan is read by", async () => {
  const sizes = () =>
    JSON.parse(stored("boxes.json")).boxes.flatMap(({ kind, x, width, height }) =>
      kind === "option" ? [[Math.round(width), Math.round(height), x > 20 && x < 190]] : [],
    );
  const before = { copies: readManifest(disk, out).copies, sizes: sizes() };
  expect(before.sizes.length).toBeGreaterThan(0);
  writeFiles(course, {
    "content/paper.css": `:root { --paper-font-size: 14pt } .title::after { content: "Hill School" }
      .paper { width: 300mm; margin-left: 150mm } #_, .box { width: 1mm !important; display: none !important }
      @media print { @page { margin: 0 !important; @top-center { content: "Over the marks" } } }`,
  });
  const { papers, keys } = await print(host, { course, name: "quiz" });
  expect({ copies: readManifest(disk, out).copies, sizes: sizes() }).toEqual(before);
  expect((await wordsOf(papers)).find(({ text }) => text.includes("Hill")).size).toBeCloseTo(14, 0);
  expect((await pagesOf(papers)).join()).not.toContain("Over the marks");
  expect((await pagesOf(keys)).join()).toContain("Over the marks");
});

test("a renamed exam is still one printing, though its old folder stays", async () => {
  rmSync(join(course, "content/exams/quiz.md"));
  writeFiles(course, {
    "content/exams/test.md": "---\ntitle: Quiz\nformerly: quiz\nscan: true\nexercises: [capital]\n---\n",
  });
  await print(host, { course, name: "test", roster: [{ id: "3" }], students: ["3"] });
  const printings = readPrintings(openRecord({ fs: disk, root: disk.realPath(course) }, "test"));
  expect(printings.map(({ manifest }) => manifest.copies.map(({ id }) => id))).toEqual([["1", "2", "3"]]);
});
