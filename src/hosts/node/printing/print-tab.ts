import type { BrowserContext, Page, Route } from "playwright-core";
import { pagesOfEach } from "../../../exam/printing/cutter.ts";
import { openPdf } from "../../../exam/printing/pdf-file.ts";
import type { PrintPage } from "../../../exam/printing/print-page.entry.ts";
import type { Batch, PrintedBatch } from "../../../exam/printing/printer.ts";
import { mediaType } from "../../../model/media-type.ts";
import { printFile } from "./print-files.ts";

/** No server is behind it: the tab's requests are answered from files. */
const ORIGIN = "http://psetgen.invalid";

/** In the tab. */
declare const printPage: PrintPage;

function answer(route: Route): Promise<void> {
  const { origin, pathname } = new URL(route.request().url());
  const file = origin === ORIGIN ? printFile(pathname) : undefined;
  return file ? route.fulfill({ contentType: mediaType(file.name), body: file.body }) : route.abort();
}

/** A tab that has loaded `print-page.entry.ts`, and can reach nothing but `print-files.ts`. */
export async function openPrintTab(context: BrowserContext): Promise<Page> {
  const tab = await context.newPage();
  // An answer fails only when the tab no longer wants it.
  await tab.route("**", (route) => answer(route).catch(() => undefined));
  tab.once("crash", () => tab.close().catch(() => undefined));
  await tab.goto(ORIGIN, { timeout: 0 });
  return tab;
}

/** The tab counts each paper's pages while it prints. Where the PDF says otherwise, it prints again. */
export async function printIn(tab: Page, { papers, isTagged: tagged, styles }: Batch): Promise<PrintedBatch> {
  const misprints = await tab.evaluate((shown) => printPage.showPapers(shown), {
    html: papers.join(""),
    styles,
  });
  const print = async () => {
    const options = { preferCSSPageSize: true, printBackground: true, tagged, outline: tagged };
    const pdf = await openPdf(await tab.pdf(options));
    return { pdf, pages: pagesOfEach(pdf, papers.length), misprints };
  };
  const printed = await print();
  const counts = printed.pages.map(({ length }) => length);
  if (String(await tab.evaluate(() => printPage.statedPageCounts())) === String(counts)) return printed;
  await tab.evaluate((fixed) => printPage.fixPageCounts(fixed), counts);
  return print();
}
