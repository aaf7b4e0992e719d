// Scans that are not one whole page in one image.

import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import { disk } from "../../../src/hosts/node/disk.ts";
import { fromSharp, toSharp } from "../../../src/hosts/node/scanner/imaging.ts";
import { codesOn } from "../../../src/marking/scans/printed/landmarks.ts";
import { openStack } from "../../../src/marking/scans/scans.ts";
import { rowsOf } from "../../exam/support.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../../support/cli.ts";
import { SCALE, scrawl, seeded } from "../../support/scans/pens.ts";
import { FLATBED, paint, pdfOf, scanned } from "../../support/scans/scanners.ts";
import { filledIn, papersIn } from "../../support/scans/sitting.ts";
import { firstScriptOf } from "../../support/scans/trial.ts";

const course = folderWith();
const [exam, scans] = [join(course, "out/quiz"), join(course, "out/quiz-scans")];
const [FIRST, SECOND] = [
  { 1: "B", 2: "ACD", 3: "-12.5" },
  { 5: "E", 6: "B" },
];
const random = seeded(1);
let [own, other] = [[], []];

const copyOf = (sheet) => ({ ...sheet, data: sheet.data.slice() });
const white = (width, height) => ({ data: new Uint8Array(width * height).fill(255), width, height });

async function read(sheet, scanner = FLATBED) {
  return firstScriptOf(openStack(disk, scans, exam), [await scanned(sheet, scanner, random)]);
}

/** The sheets laid on a larger or smaller one, each with its top left corner at a place in millimetres. */
function laidOn(width, height, ...sheets) {
  const whole = white(width * SCALE, height * SCALE);
  for (const [sheet, x, y] of sheets) {
    for (let row = Math.max(0, -y * SCALE); row < Math.min(sheet.height, (height - y) * SCALE); row++)
      whole.data.set(
        sheet.data.subarray(row * sheet.width, (row + 1) * sheet.width),
        (row + y * SCALE) * whole.width + x * SCALE,
      );
  }
  return whole;
}

/** As earlier releases printed it. */
function withOneCode(sheet) {
  const plain = copyOf(sheet);
  paint(plain, codesOn(papersIn(exam)[0].layout)[1]);
  return plain;
}

function joined(upper, lower, millimetres) {
  const [sheet, start] = [copyOf(upper), millimetres * SCALE * upper.width];
  sheet.data.set(lower.data.subarray(start), start);
  return sheet;
}

beforeAll(async () => {
  cpSync(join(ROOT, "tests/fixtures/scan-course"), course, { recursive: true });
  const { code, stderr } = await psetgen(course, ["exam", "quiz", "--copies", "2", "--seed", "a"]);
  expect(code, stderr).toBe(0);
  [own, other] = await Promise.all(papersIn(exam).map((paper) => filledIn(paper, { ...FIRST, ...SECOND })));
});

test.each([
  ["from the top", 0, copyOf, 4],
  ["in the middle", -9, copyOf, 4],
  ["from the bottom", -18, withOneCode, 4],
  ["in the middle and to the edge, with one code", -9, withOneCode, 0],
])("A4 is read when it was printed at full size on Letter, %s", async (_, top, printed, margin) => {
  const letter = laidOn(216, 280, [printed(own[0]), 3, top]);
  for (const y of [0, 280 - margin]) paint(letter, { x: 0, y, width: 216, height: margin });
  expect((await read(letter, { ...FLATBED, dpi: 200, skew: 0.3, turns: 2 })).said).toMatchObject(FIRST);
});

test.each([
  ["its codes, where only the foot is another's", () => joined(other[0], own[0], 272)],
  ["its letters, where it has one code", () => joined(withOneCode(other[0]), own[0], 150)],
])("a scan that joins two students' sheets is known by %s", async (_, sheet) => {
  const { said, problems } = await read(sheet());
  expect(problems[0]).toMatchObject({
    kind: "unreadable",
    message: expect.stringContaining("two different pages"),
  });
  expect(said).toMatchObject({ 1: "missing", 2: "missing", 3: "missing" });
});

test("nothing is read off a page whose code belongs to other print", async () => {
  const { said, problems } = await read(joined(withOneCode(own[1]), own[0], 273));
  expect(problems[0]).toMatchObject({ kind: "unreadable", id: "1" });
  expect(said).toMatchObject({ 1: "unaligned", 2: "unaligned" });
});

test("two pages that were printed to one side are both read", async () => {
  const small = await fromSharp(
    toSharp(laidOn(420, 297, [own[0], 0, 0], [own[1], 210, 0])).resize(297 * SCALE),
  );
  const { said } = await read(small, { ...FLATBED, dpi: 200, size: 0.95, turns: 1 });
  expect(said).toMatchObject({ ...FIRST, ...SECOND });
});

test("a loose sheet beside a page is not lost", async () => {
  const wide = laidOn(420, 297, [own[1], 210, 0]);
  scrawl(wide, { x: 60, y: 90, width: 30, height: 10 }, "blue", random);
  expect(await read(wide)).toMatchObject({ said: SECOND, found: ["unreadable", "page"] });
});

test("a zip is read like a folder, with both halves of an A3 scan, and only once", async () => {
  const a3 = await scanned(laidOn(420, 297, [own[1], 0, 0], [other[0], 210, 0]), FLATBED, random);
  const single = await scanned(own[0], FLATBED, random);
  const zip = zipSync({
    "Klasse 7ü/a3.pdf": await pdfOf([a3]),
    "__MACOSX/._a3.pdf": Buffer.from("Not a scan"),
    "inner.zip": zipSync({ "../../1.JPG": single, "deep.zip": zipSync({ "1.jpg": single }) }),
    "bad.png": Buffer.from("Not a scan"),
    "notes.txt": Buffer.from("Room 4"),
  });
  writeFiles(course, { "inbox/stack.zip": zip, "inbox/cut.zip": zip.subarray(0, 999), "1.jpg": single });
  const { stdout, stderr, code } = await psetgen(course, ["scan", "quiz", "inbox", "--json"]);
  const { pages, problems } = JSON.parse(stdout);
  expect([code, pages]).toEqual([1, 3]);
  expect(stderr).toContain("stack.zip/notes.txt");
  expect(problems.map(({ message }) => message.replace(/^inbox./, ""))).toEqual([
    "cut.zip: is cut off or damaged. Download it again.",
    "stack.zip/inner.zip/deep.zip: lies too deep in other zips. Unpack it",
    "stack.zip/bad.png: is not a PDF, JPEG, PNG, TIFF or WebP file",
    "2: page 2 of 2 is missing",
  ]);
  expect(rowsOf(scans, "answers.csv")).toMatchObject([{ ...FIRST, ...SECOND }, FIRST]);
  const again = await psetgen(course, ["scan", "quiz", "inbox/stack.zip", "1.jpg", "--json"]);
  expect(JSON.parse(again.stdout)).toMatchObject({ pages: 3, added: 0 });
  expect(readdirSync(join(scans, "pages"))).toHaveLength(6);
});
