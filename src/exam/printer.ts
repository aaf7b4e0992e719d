import { availableParallelism } from "node:os";
import type { Browser, BrowserContext, CDPSession } from "playwright-core";
import { launchBrowser } from "../chromium/launch.ts";
import { Fault, messageOf } from "../exercise/fault.ts";
import { mediaType } from "../exercise/media-type.ts";
import { printFile } from "./print-files.ts";

/** Each tab costs a second to warm up, and a few hundred megabytes. */
export const TABS = Math.min(availableParallelism(), 4);
/** No server is behind it: the tab's requests are answered from files. */
const ORIGIN = "http://psetgen.invalid";

async function openWindow(browser: Browser): Promise<BrowserContext> {
  // What is not on screen costs no painting.
  const context = await browser.newContext({ viewport: { width: 800, height: 1 } });
  await context.route("**/*", (route) => {
    const { origin, pathname } = new URL(route.request().url());
    const file = origin === ORIGIN ? printFile(pathname) : undefined;
    return file ? route.fulfill({ contentType: mediaType(file.name), body: file.body }) : route.abort();
  });
  return context;
}

async function openTab(context: BrowserContext): Promise<CDPSession> {
  const page = await context.newPage();
  await page.goto(`${ORIGIN}/`, { timeout: 0 });
  return context.newCDPSession(page);
}

/** Blanks out the time of printing, so that a reprint is the same file. Offsets in the file stay valid. */
function undated(pdf: Buffer): Buffer {
  const dates = pdf.toString("latin1", 0, 4096).matchAll(/\/(Creation|Mod)Date \(D:[^)]*\)/g);
  for (const { 0: entry, index } of dates) pdf.fill(" ", index, index + entry.length);
  return pdf;
}

/** Prints one document at a time in each of a few reused tabs. Chromium starts as soon as this is made. */
export class Printer {
  /** The characters so far that no font has. */
  readonly missing = new Set<string>();
  // With frames from other sites in mind, Chromium would send every page through one more process.
  readonly #browser = launchBrowser(["--disable-site-isolation-trials"]);
  readonly #idle: Promise<CDPSession>[];

  /** No more than `tabs` calls of `print` may be under way at once. */
  constructor(tabs: number) {
    const context = this.#browser.then(openWindow);
    this.#idle = Array.from({ length: tabs }, () => context.then(openTab));
    // A failure to start is reported by `print`.
    for (const start of [context, ...this.#idle]) start.catch(() => undefined);
  }

  async print(html: string, title: string): Promise<Buffer> {
    const opening = this.#idle.shift() as Promise<CDPSession>;
    try {
      const tab = await opening;
      const { result, exceptionDetails } = await tab.send("Runtime.evaluate", {
        expression: `showPaper(...${JSON.stringify([html, title])})`,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
      for (const character of result.value) this.missing.add(character);
      const options = { preferCSSPageSize: true, printBackground: true, generateTaggedPDF: false };
      return undated(Buffer.from((await tab.send("Page.printToPDF", options)).data, "base64"));
    } catch (error) {
      if (error instanceof Fault) throw error;
      throw new Fault(`the browser could not print: ${messageOf(error).split("\n")[0]}`, {
        hint: "Close other programs to free memory, and run the command again. Nothing was changed.",
      });
    } finally {
      this.#idle.push(opening);
    }
  }

  async close(): Promise<void> {
    await this.#browser.then((browser) => browser.close()).catch(() => undefined);
  }
}
