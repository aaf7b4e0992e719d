import { availableParallelism } from "node:os";
import type { Browser, Page } from "playwright-core";
import { launchBrowser } from "../../hosts/node/chromium/launch.ts";
import type { Layout } from "../../marking/scans/printed/layout.ts";
import { type PaperIdentity, stampForScanning } from "../../marking/scans/printed/stamp.ts";
import { Fault, messageOf } from "../../model/fault.ts";
import { extract } from "./cutter.ts";
import { entitled, savePdf } from "./pdf-file.ts";
import type { Flaws } from "./print-page.entry.ts";
import { openPrintTab, printIn } from "./print-tab.ts";
import { withSpokenFormulas } from "./spoken-formulas.ts";
import { withFinishedTags } from "./tags.ts";

/** A paper or a key. */
export interface Printout {
  html: string;
  title: string;
  /** Cutting a PDF loses its tags, so such a one must be alone in its batch. */
  isTagged?: boolean;
  /** Of a paper that will be scanned. */
  scan?: PaperIdentity;
}

export interface Printed {
  bytes: Uint8Array;
  layout?: Layout;
}

/** Each tab costs a second to warm up, and a few hundred megabytes. */
export const TABS = Math.min(availableParallelism(), 4);
const SWITCHES = [
  // In megabytes. With its usual small heap, a tab collects garbage several times in each batch.
  `--js-flags=--initial-old-space-size=${Math.round(500 / TABS)}`,
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];
/** What is not on screen costs no painting. */
const SCREEN = { width: 800, height: 1 };
/** Of HTML. A tab keeps some five bytes for each character of the pictures that it has shown, until it is closed. */
const TAB_LIFE_CHARACTERS = 40_000_000;

/** Prints one batch at a time in each of a few reused tabs. */
export class Printer {
  /** Of all that was printed so far. */
  readonly flaws: Record<keyof Flaws, Set<string>> = {
    missing: new Set(),
    damaged: new Set(),
    shrunk: new Set(),
  };
  readonly #tabs: number;
  readonly #tabLife: number;
  readonly #shown = new WeakMap<Page, number>();
  readonly #idle: Promise<Page>[] = [];
  readonly #waiting: ((tab: Promise<Page>) => void)[] = [];
  #browser?: Promise<Browser>;

  constructor(tabs: number, tabLife = TAB_LIFE_CHARACTERS) {
    this.#tabs = tabs;
    this.#tabLife = tabLife;
  }

  /** Starts Chromium ahead of the first batch. A failure is reported by `print`. */
  start(): void {
    if (this.#browser) return;
    this.#browser = launchBrowser(SWITCHES);
    const context = this.#browser.then((browser) => browser.newContext({ viewport: SCREEN }));
    this.#idle.push(...Array.from({ length: this.#tabs }, () => context.then(openPrintTab)));
    for (const step of [context, ...this.#idle]) step.catch(() => undefined);
  }

  /** Gives a PDF for each printout. They are loaded only when a tab is free. */
  async print(load: () => Printout[]): Promise<Printed[]> {
    const { printouts, pdf, pages, flaws } = await this.#withTab(async (tab) => {
      const printouts = load();
      const papers = await Promise.all(
        printouts.map(({ html, isTagged }) => (isTagged ? withSpokenFormulas(html) : html)),
      );
      this.#shown.set(
        tab,
        papers.reduce((sum, { length }) => sum + length, this.#shown.get(tab) ?? 0),
      );
      return { printouts, ...(await printIn(tab, papers, Boolean(printouts[0]?.isTagged))) };
    });
    for (const [kind, all] of Object.entries(this.flaws))
      for (const flaw of flaws[kind as keyof Flaws]) all.add(flaw);
    const files: Printed[] = [];
    for (const [index, { title, isTagged, scan }] of printouts.entries()) {
      const own = isTagged
        ? withFinishedTags(entitled(pdf, title))
        : await extract(pdf, pages[index] ?? [], title);
      const layout = scan && stampForScanning(own, scan);
      files.push({ bytes: await savePdf(own), layout });
    }
    return files;
  }

  async close(): Promise<void> {
    await this.#browser?.then((browser) => browser.close()).catch(() => undefined);
  }

  async #unlessWorn(tab: Page): Promise<Page> {
    if ((this.#shown.get(tab) ?? 0) < this.#tabLife) return tab;
    await tab.close();
    return openPrintTab(tab.context());
  }

  async #withTab<T>(work: (tab: Page) => Promise<T>): Promise<T> {
    this.start();
    const [free] = await new Promise<[Promise<Page>]>((take) => {
      const idle = this.#idle.shift();
      if (idle) take([idle]);
      else this.#waiting.push((tab) => take([tab]));
    });
    const opening = free.then((tab) => this.#unlessWorn(tab));
    try {
      return await work(await opening);
    } catch (error) {
      if (error instanceof Fault) throw error;
      throw new Fault(`the browser could not print: ${messageOf(error).split("\n")[0]}`, {
        hint: "Close other programs to free memory, and run the command again. Nothing was changed.",
      });
    } finally {
      const next = this.#waiting.shift();
      if (next) next(opening);
      else this.#idle.push(opening);
    }
  }
}
