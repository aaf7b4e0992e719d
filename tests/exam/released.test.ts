// The first release printed this folder: `exam final --roster roster.csv --seed fixture --columns 2 --out printed`.
// Of its PDFs, only those of the first student are kept.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../src/exam/manifest.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../support/cli.ts";
import { pagesOf } from "./support.ts";

const RELEASED = join(ROOT, "tests/fixtures/release-1/exam");
const FIRST = "printed/students/a@example.org.pdf";

test("a released exam reprints without --force, whatever words and headings psetgen or the course has learnt", async () => {
  const course = folderWith();
  cpSync(RELEASED, course, { recursive: true });
  writeFiles(course, { "content/wording/en.yaml": "answers:\n  withUnit: unit, please\n" });
  const exam = async (...args: string[]) => {
    const { code, stderr } = await psetgen(course, ["exam", "final", "--out", "printed", ...args]);
    expect(code, stderr).toBe(0);
    const { copies, columns } = readManifest(disk, join(course, "printed")) ?? {};
    const asked = (all?: object) => JSON.stringify(all, (name, value) => (name === "source" ? "" : value));
    expect({ copies: JSON.parse(asked(copies)), columns }).toEqual({
      copies: JSON.parse(asked(readManifest(disk, join(RELEASED, "printed"))?.copies)),
      columns: 2,
    });
  };

  await exam("--student", "c@example.org");
  const [first, third] = [
    await pagesOf(RELEASED, FIRST),
    await pagesOf(course, "printed/students/c@example.org.pdf"),
  ];
  expect(readFileSync(join(course, FIRST)).equals(readFileSync(join(RELEASED, FIRST)))).toBe(true);
  expect(await pagesOf(course, "printed/exams.pdf")).toEqual([...first, ...third]);
  expect(third.join(" ")).toContain("unit, please");

  await exam("--roster", "roster.csv");
  const asked = (pages: string[]) =>
    pages
      .join(" ")
      .match(/\d\d mit \d\d|[A-E]\. Bern|[A-Z]{3}-[A-Z]{3}(?= · Seite 1)/g)
      ?.sort();
  expect(asked(first)).toHaveLength(4);
  expect(asked(await pagesOf(course, FIRST))).toEqual(asked(first));
}, 240_000);
