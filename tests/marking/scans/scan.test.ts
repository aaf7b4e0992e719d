import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument } from "@cantoo/pdf-lib";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { disk } from "../../../src/hosts/node/disk.ts";
import { nodeHost } from "../../../src/hosts/node/host.ts";
import { nodeScanner } from "../../../src/hosts/node/scanner/scanner.ts";
import { scan as scanJob } from "../../../src/jobs/scan.ts";
import { placePage } from "../../../src/marking/scans/placing.ts";
import { codesOn } from "../../../src/marking/scans/printed/landmarks.ts";
import { placesOf } from "../../../src/marking/scans/printed/layout.ts";
import { openStack, readScans } from "../../../src/marking/scans/scans.ts";
import { pagesOf, rowsOf } from "../../exam/support.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../../support/cli.ts";
import { bilevelPdfOf } from "../../support/scans/bilevel-pdf.ts";
import { SCALE, scrawl, seeded } from "../../support/scans/pens.ts";
import { FLATBED, PHONE, paint, pdfOf, scanned } from "../../support/scans/scanners.ts";
import { emptySheets, filledIn, handedIn, papersIn } from "../../support/scans/sitting.ts";
import { firstScriptOf, SPOILT } from "../../support/scans/trial.ts";

const course = folderWith();
const [exam, scans] = [join(course, "out/quiz"), join(course, "out/quiz-scans")];
const ANSWERS = { 1: "B", 2: "ACD", 3: "-12.5", "4a(i)": "7", 5: "E", 6: "" };
const ROW = { ...ANSWERS, "4a(i)": "?", "4a(ii)": "?", "4b": "" };
const FAX = { ...FLATBED, dpi: 200, isBilevel: true };
const random = seeded(1);

async function print(...args: string[]) {
  const { code, stderr } = await psetgen(course, ["exam", ...args]);
  expect(code, stderr).toBe(0);
}

async function scan(...paths: string[]) {
  const { code, stdout } = await psetgen(course, ["scan", "quiz", ...paths, "--json"]);
  return { code, ...JSON.parse(stdout) };
}

const rowOf = (id: string) =>
  rowsOf(scans, "answers.csv")
    .map(({ code: _, ...row }) => row)
    .find((row) => row.id === id);

function claimingSide(jpeg: Buffer, side: number) {
  const changed = Buffer.from(jpeg);
  const frame = changed.indexOf(Buffer.from([0xff, 0xc0]));
  for (const at of [5, 7]) changed.writeUInt16BE(side, frame + at);
  return changed;
}

const scriptOf = (files, folder = exam) => firstScriptOf(openStack(disk, scans, folder), files);

beforeAll(async () => {
  cpSync(join(ROOT, "tests/fixtures/scan-course"), course, { recursive: true });
  await Promise.all([
    print("quiz", "--copies", "8", "--seed", "a"),
    print("boxes", "--copies", "1", "--seed", "a", "--columns", "2", "--large"),
  ]);
});

test("a scan that is cancelled leaves no page behind", async () => {
  const [first, second] = await handedIn(exam, "1", ANSWERS);
  const files = [join(folderWith({ "two.pdf": await pdfOf([first, second]) }), "two.pdf")];
  const stop = new AbortController();
  const progress = (label: string) => label === "Reading" && stop.abort();
  const run = scanJob(nodeHost(), { course, name: "quiz", files }, { progress, signal: stop.signal });
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
  expect(disk.exists(scans)).toBe(false);
});

describe("printing", () => {
  test("boxes.json has each blank's places, and the PDF keeps no links", async () => {
    const { version, boxes } = JSON.parse(readFileSync(join(exam, "boxes.json"), "utf8"));
    const own = boxes.filter(({ id }) => id === "1");
    expect(version).toBe(1);
    expect(own.filter(({ blank }) => blank === "2").map(({ option }) => option)).toEqual([..."ABCDE"]);
    expect(own.find(({ blank }) => blank === "4a(ii)")).toMatchObject({
      page: 2,
      option: null,
      kind: "blank",
    });
    const [paper] = papersIn(exam);
    expect(placesOf(paper.layout, "4b").map(({ kind }) => kind)).toEqual(["part", "space"]);
    expect(readFileSync(paper.pdf, "latin1")).not.toContain("probe");
    expect((await pagesOf(paper.pdf))[0]).toContain("To take that back");
  });

  test("a box is recorded where its outline is, in columns and large print too", async () => {
    const [paper] = papersIn(join(course, "out/boxes"));
    const sheets = await emptySheets(paper);
    const options = paper.layout.boxes.filter(({ option }) => option);
    expect(options).toHaveLength(120);
    for (const { page, x, y, width, height } of options) {
      const sheet = sheets[page - 1];
      const grey = (left, top) =>
        sheet.data[Math.floor(top * SCALE) * sheet.width + Math.floor(left * SCALE)];
      const near = [-0.1, 0, 0.1, 0.2, 0.3];
      const edges = [
        near.map((inset) => grey(x + inset, y + height / 2)),
        near.map((inset) => grey(x + width / 2, y + height - inset)),
      ];
      expect(edges.map((greys) => Math.min(...greys) < 128)).toEqual([true, true]);
    }
  });
});

describe("reading", () => {
  test("what is struck out, rubbed out, ringed or a dot goes to a person", async () => {
    const folder = join(course, "out/boxes");
    const [paper] = papersIn(folder);
    const entries = Object.fromEntries(
      SPOILT.map((spoilt, index) => [13 + index, [{ text: "C", ...spoilt }]]),
    );
    const pages = new Set(paper.layout.boxes.filter(({ blank }) => blank in entries).map(({ page }) => page));
    const sheets = (await filledIn(paper, entries)).filter((_, index) => pages.has(index + 1));
    const { said } = await scriptOf(
      await Promise.all(sheets.map((sheet) => scanned(sheet, FLATBED, random))),
      folder,
    );
    expect(Object.keys(entries).map((name) => said[name])).toEqual([
      ...["struck", "struck", "struck", "struck"],
      ...["unclear", "unclear", "faint", "faint"],
    ]);
  });

  test("so do a covered box, a word in place of a tick, and a digit without its bubble", async () => {
    const [paper] = papersIn(exam);
    const [sheet] = await filledIn(paper, { 2: "A", 3: "12" });
    const boxes = (name, kind) => paper.layout.boxes.filter((box) => box.blank === name && box.kind === kind);
    const { x, y } = boxes("2", "option")[3];
    paint(sheet, { x: x - 1, y: y - 1, width: 6, height: 6 });
    scrawl(
      sheet,
      { ...boxes("1", "option")[0], x: 150, y: boxes("1", "option")[0].y - 7, width: 20 },
      "blue",
      random,
    );
    scrawl(sheet, boxes("3", "blank")[3], "blue", random);
    const { said } = await scriptOf([await scanned(sheet, FLATBED, random)]);
    expect(said).toMatchObject({ 1: "beside", 2: "unclear", 3: "unclear", 5: "missing", "4b": "missing" });
  });

  test("so do specks, and a cross that was inked over among filled boxes", async () => {
    const [sheet] = await filledIn(
      papersIn(exam)[0],
      {
        1: [{ text: "B", style: "specks" }],
        2: [{ text: "A" }, { text: "C", style: "blackedOutCross" }],
        3: "12",
      },
      { style: "fill", pen: "pencil" },
    );
    const { said } = await scriptOf([await scanned(sheet, FLATBED, random)]);
    expect(said).toMatchObject({ 1: "unclear", 2: "struck", 3: "12" });
  });

  test("a student who presses lightly throughout is read", async () => {
    const [sheet] = await filledIn(papersIn(exam)[0], ANSWERS, { pen: "lightPencil" });
    const { said } = await scriptOf([await scanned(sheet, FLATBED, random)]);
    expect(said).toMatchObject({ 1: "B", 2: "ACD", 3: "-12.5" });
  });

  test("a feeder's streak through the boxes, and the loss of three marks, change nothing", async () => {
    const [paper] = papersIn(exam);
    const [sheet] = await filledIn(paper, ANSWERS);
    const { x } = paper.layout.boxes.find(({ blank }) => blank === "2");
    paint(sheet, { x: x + 2, y: 0, width: 0.3, height: 297 }, 90);
    paint(sheet, { x: 0, y: 0, width: 17, height: 200 });
    paint(sheet, { x: 193, y: 0, width: 16, height: 20 });
    const { said } = await scriptOf([await scanned(sheet, { ...FLATBED, skew: 0 }, random)]);
    expect(said).toMatchObject({ 1: "B", 2: "ACD", 3: "-12.5" });
  });
});

describe("a stack", () => {
  let first: Awaited<ReturnType<typeof scan>>;
  beforeAll(async () => {
    const hand = (id, settings, entries = ANSWERS) => handedIn(exam, id, entries, settings);
    const white = { data: new Uint8Array(2100 * 2970).fill(255), width: 2100, height: 2970 };
    const back = await scanned(white, { ...FLATBED, torn: 1, table: 30 }, random);
    scrawl(white, { x: 60, y: 90, width: 30, height: 10 }, "pencil", random);
    const copied = await hand("1", { scanner: { ...FLATBED, turns: 2, size: 0.92, torn: 0 } });
    const photos = await hand("2", { scanner: { ...PHONE, turns: 1 }, style: "tick" });
    const [torn] = await filledIn(papersIn(exam)[6], ANSWERS);
    for (const code of codesOn(papersIn(exam)[6].layout)) paint(torn, code);
    const [other] = await emptySheets(papersIn(join(course, "out/boxes"))[0]);
    const faxes = await hand("8", { scanner: FAX });
    const empty = await PDFDocument.create();
    empty.addPage();
    writeFiles(join(course, "inbox"), {
      "copier.pdf": await pdfOf([copied[1], back, copied[0]]),
      "phone/IMG [1].JPG": photos[0],
      "phone/IMG [2].webp": await sharp(photos[1]).webp({ effort: 0 }).toBuffer(),
      "fax.TIF": await sharp(faxes, { join: { animated: true } })
        .removeAlpha()
        .toColourspace("b-w")
        .tiff({ compression: "ccittfax4", bitdepth: 1, miniswhite: true })
        .toBuffer(),
      "g4.pdf": await bilevelPdfOf(await hand("3", { scanner: FAX, style: "fill", pen: "pencil" }), "G4"),
      "jbig2.pdf": await bilevelPdfOf(await hand("4", { scanner: { ...FAX, turns: 3 } }), "JBIG2"),
      "half.png": (await hand("5", { scanner: FAX }))[0],
      "twins.pdf": await pdfOf([...(await hand("6", {})), (await hand("6", {}, { 1: "C" }))[0]]),
      "torn.jpg": await scanned(torn, { ...FLATBED, turns: 2 }, random),
      "loose.jpg": await scanned(white, FLATBED, random),
      "other.jpg": await scanned(other, FLATBED, random),
      "cut.jpg": photos[0].subarray(0, 20_000),
      "cut.pdf": (await empty.save()).subarray(0, 100),
      "text.pdf": "Not a scan",
      "huge.jpg": claimingSide(back, 30_000),
      "notes.txt": "Room 4",
    });
    first = await scan("inbox");
  });

  test.each(["1", "2", "3", "4", "8"])("paper %s is read, from its kind of file", (id) => {
    expect(rowOf(id)).toEqual({ id, ...ROW });
  });

  test("answers.csv has the columns of the exam's own", () => {
    const heading = (folder) => readFileSync(join(folder, "answers.csv"), "utf8").split("\n")[0];
    expect(heading(scans)).toBe(heading(exam));
  });

  test("a missing page is no empty answer, and two students' work is not merged", () => {
    expect(rowOf("5")).toMatchObject({ 1: "B", "4b": "?", 5: "?", 6: "?" });
    expect(new Set(Object.values(rowOf("6")))).toEqual(new Set(["6", "?"]));
  });

  test("each problem is named, and the rest are read", () => {
    const named = first.problems.map(({ kind, file, id, page }) => [
      kind,
      file?.slice("inbox/".length) ?? id,
      page,
    ]);
    expect(named).toEqual([
      ["unreadable", "cut.pdf", null],
      ["unreadable", "text.pdf", null],
      ["unreadable", "cut.jpg", 1],
      ["unreadable", "huge.jpg", 1],
      ["unreadable", "loose.jpg", 1],
      ["foreign", "other.jpg", 1],
      ["unreadable", "torn.jpg", 1],
      ["missing", "5", 2],
      ["duplicate", "twins.pdf", 1],
      ["missing", "7", 1],
      ["missing", "7", 2],
    ]);
    expect(first.problems[3].message).toContain("30000 by 30000 pixels");
    expect(first).toMatchObject({ code: 1, pages: 14 });
  });

  test("runs add up, the same file changes nothing, and what a person typed stays", async () => {
    const sheet = join(scans, "answers.csv");
    writeFileSync(sheet, readFileSync(sheet, "utf8").replace("-12.5,?", "-12.5,7"));
    const stored = readdirSync(join(scans, "pages")).length;
    renameSync(join(course, "inbox/copier.pdf"), join(course, "again.pdf"));
    writeFiles(course, { "late.jpg": (await handedIn(exam, "5", ANSWERS))[1] });
    expect(await scan("again.pdf", "late.jpg", "late.jpg")).toMatchObject({ code: 0, pages: 15, added: 1 });
    expect(readdirSync(join(scans, "pages"))).toHaveLength(stored + 2);
    expect(rowOf("5")).toEqual({ id: "5", ...ROW });
    expect(rowOf("1")).toEqual({ id: "1", ...ROW, "4a(i)": "7" });
  });

  test("a page without its code is read once a person has placed it", async () => {
    const stack = { ...openStack(disk, scans), scanner: nodeScanner };
    const torn = readScans(stack).unplaced.find(({ file }) => file.endsWith("torn.jpg"));
    const placed = await placePage(stack, torn, { as: "page", id: "7", page: 1 });
    expect(readScans(stack).scripts[6].cells.get("3")).toEqual({ text: "-12.5" });
    await placePage(stack, placed);
    expect(readScans(stack).scripts[6].cells.get("3")).toMatchObject({ doubt: "missing" });
  });

  test("a paper whose questions were replaced is read with its own printing", async () => {
    writeFiles(course, { "old.jpg": (await handedIn(exam, "7", ANSWERS))[1] });
    const file = join(course, "exercises/one.md");
    writeFileSync(file, readFileSync(file, "utf8").replace("seat", "home"));
    await print("quiz", "--force");
    expect(await scan("old.jpg")).toMatchObject({ pages: 16 });
    expect(rowOf("7")).toMatchObject({ 5: "E" });
  });
});
