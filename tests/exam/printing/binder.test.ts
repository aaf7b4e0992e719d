import { PDFDocument } from "@cantoo/pdf-lib";
import { getDocumentProxy } from "unpdf";
import { beforeAll, expect, test } from "vitest";
import { Binder } from "../../../src/exam/printing/binder.ts";
import { launchBrowser } from "../../../src/hosts/node/chromium/launch.ts";

const LINK = "https://example.org/a(1)";
const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";
const NUMBERS = Array.from({ length: 11 }, (_, index) => `Page ${index}`);
/** Straight from Chromium, which nests the tree of so many pages. */
let printed: Buffer;

beforeAll(async () => {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  const extras = `<a href="${LINK}"><img width=9 style="opacity:.5" src="data:image/png;base64,${PIXEL}"></a>`;
  await page.setContent(NUMBERS.map((text) => `<p style="break-before:page">${text}${extras}`).join(""));
  printed = await page.pdf();
  await browser.close();
}, 120_000);

async function bound(files: Uint8Array[], duplex = true) {
  const whole = await Binder.start({ title: "Prüfung (王)", duplex });
  for (const file of files) await whole.add(file, "a.pdf");
  return Buffer.from(await whole.finish());
}

async function read(bytes: Buffer) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)));
  const texts = pages.map(async (page) => (await page.getTextContent()).items.map(({ str }) => str).join(""));
  return { pdf, pages, texts: await Promise.all(texts) };
}

async function locked(userPassword: string) {
  const pdf = await PDFDocument.load(printed);
  pdf.encrypt({ userPassword, ownerPassword: "owner" });
  return pdf.save();
}

test("bound files keep their pages, links and images, and share what is the same", async () => {
  const bytes = await bound([printed, await bound([printed], false)]);
  const { pdf, pages, texts } = await read(bytes);
  expect((await pdf.getMetadata()).info).toMatchObject({ Title: "Prüfung (王)" });
  expect(texts).toEqual([...NUMBERS, "", ...NUMBERS, ""]);
  expect(new Set(pages.map(({ view }) => String(view))).size).toBe(1);
  expect(new Set((await pages[15].getAnnotations()).map(({ url }) => url))).toEqual(new Set([LINK]));
  const count = (file: Buffer, pattern: RegExp) => file.toString("latin1").match(pattern)?.length;
  for (const shared of [/\/Subtype \/Image/g, /\/Type \/Font\b/g]) {
    expect(count(printed, shared)).toBeGreaterThan(0);
    expect(count(bytes, shared)).toBe(count(printed, shared));
  }
});

test("files that were compressed, added to or protected are bound as they now are", async () => {
  const compressed = await (await PDFDocument.load(printed)).save({ useObjectStreams: true });
  const edited = await PDFDocument.load(printed, { forIncrementalUpdate: true });
  edited.getPage(0).drawText("!");
  const { texts } = await read(await bound([compressed, await edited.save(), await locked("")], false));
  expect(texts).toEqual([...NUMBERS, "Page 0!", ...NUMBERS.slice(1), ...NUMBERS]);
});

const changed = (change: (pdf: string) => string) => () =>
  Buffer.from(change(printed.toString("latin1")), "latin1");

test.each([
  ["empty", changed(() => "")],
  ["cut short", changed((pdf) => pdf.slice(0, -2000))],
  ["without a font", changed((pdf) => pdf.replace(/\d+ 0 obj\s*<<\/Type \/FontDescriptor.*?endobj/s, ""))],
  ["without its resources", changed((pdf) => pdf.replaceAll("/Resources", "/Unrelated"))],
  ["locked", () => locked("secret")],
])("a file that is %s is named, and not bound wrongly", async (_, bytes) => {
  await expect(bound([await bytes()])).rejects.toMatchObject({ details: { file: "a.pdf" } });
});
