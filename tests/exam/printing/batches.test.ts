// A class large enough for copies to share documents. Its papers differ in length.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { readManifest } from "../../../src/exam/manifest.ts";
import { batchesOf, groupsOf } from "../../../src/exam/printing/batches.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { shareOf } from "../../../src/model/seeds/shard.ts";
import { psetgen } from "../../support/cli.ts";
import { courseWith, pagesOf } from "../support.ts";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const IDS = "m c k a j e l b h d g f i".split(" ");
const course = courseWith({
  "exercises/short.md": "---\ntags: [length]\n---\n## Question\nSHORT $x^2$\n\n## Solution\nBRIEF",
  "exercises/long.md": `---\ntags: [length]\n---\n## Question\n${"LONG\n\n".repeat(90)}## Solution\nLENGTHY`,
  "content/exams/quiz.md": "---\nexercises: [capital, { pick: 1, from: length }]\n---\n",
  "roster.csv": `id,name\n${IDS.map((id) => `${id},Sample ${id === "e" ? "王" : id}-${id}`).join("\n")}`,
});
const exam = (...args: string[]) =>
  psetgen(course, ["exam", "quiz", "--roster", "roster.csv", "--seed", "s", ...args]);
const out = join(course, "out/quiz");

beforeAll(async () => {
  const { code, stderr } = await exam();
  expect(code, stderr).toBe(0);
});

test("each file has all the pages of its own copy, numbered, and no others", async () => {
  const lengths = new Set<number>();
  for (const { id, code, questions } of readManifest(disk, out)?.copies ?? []) {
    const isLong = questions.some(({ exercise }) => exercise === "long");
    for (const side of ["students", "keys"]) {
      const pages = await pagesOf(out, side, `${id}.pdf`);
      lengths.add(pages.length);
      for (const [index, page] of pages.entries()) {
        expect(page).toContain(`-${id} · ${id}`);
        expect(page).toContain(`${code} · Page ${index + 1} of ${pages.length}`);
      }
      const words = pages.join(" ").match(/SHORT|LONG|BRIEF|LENGTHY/g);
      const solution = side === "keys" ? [isLong ? "LENGTHY" : "BRIEF"] : [];
      expect(words).toEqual([...(isLong ? Array(90).fill("LONG") : ["SHORT"]), ...solution]);
    }
  }
  expect(lengths.size).toBeGreaterThan(1);
});

test("a shard that cuts through groups prints the same bytes, and only its own copies", async () => {
  await exam("--shard", "2/3", "--out", "shard");
  const own = shareOf(IDS, { index: 2, count: 3 });
  const files = own.flatMap((id) => [`students/${id}.pdf`, `keys/${id}.pdf`]);
  for (const file of files)
    expect(readFileSync(join(course, "shard", file)).equals(readFileSync(join(out, file))), file).toBe(true);
  const written = JSON.parse(readFileSync(join(course, "shard/.psetgen-output.json"), "utf8")).files;
  expect(written.filter((file) => file.includes("/")).sort()).toEqual(files.sort());
});

test("a copy printed alone has the pages that it had in its group", async () => {
  const before = await pagesOf(out, "keys.pdf");
  expect((await exam("--student", "j")).code).toBe(0);
  expect(await pagesOf(out, "keys.pdf")).toEqual(before);
});

test("groups and batches lose nobody, and a shard's groups are among those of the whole class", () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 200 }),
    fc.integer({ min: 1, max: 9 }),
    (size, count) => {
      const toDraw = Array.from({ length: size }, (_, index) => ({
        id: String(index),
        characters: 9000 * index + 1,
      }));
      const groupsFor = (students) => groupsOf({ toDraw, toPrint: new Set(students.map(({ id }) => id)) });
      const whole = groupsFor(toDraw);
      expect(whole.flat()).toEqual(toDraw.map(({ id }) => id));
      expect(whole).toEqual(expect.arrayContaining(groupsFor(shareOf(toDraw, { index: count, count }))));
      expect(batchesOf(toDraw).flat()).toEqual(toDraw);
    },
  );
  fc.assert(property, { seed: 1 });
});
