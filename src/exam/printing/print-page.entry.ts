// Runs in each tab that prints.

import { addProbes } from "../../marking/scans/printed/probes.ts";
import { fitPapers, imagesLoaded, proseNodes } from "../paper/fit.ts";
import { anchorOf, totalCounter } from "../paper/markup/page-rule.ts";
import { isMissing, offerFallbackFonts, RARE, RARE_IN_FORMULAS } from "./rare-characters.ts";

/** What cannot be printed as it was written. */
export interface Misprints {
  /** The characters that no font has. */
  missing: string[];
  /** The places of images that the browser cannot read. */
  damaged: string[];
  /** The places of what had to be made much smaller, on a paper in large print. */
  shrunk: string[];
}

/** What the tab offers to the host. */
export interface PrintPage {
  showPapers(batch: { html: string; styles: string }): Promise<Misprints>;
  /** What the feet of the pages said when they were last printed. */
  statedPageCounts(): number[];
  /** From now on, they say this. */
  fixPageCounts(counts: number[]): void;
}

/** Nearly every paper has them, and each font that arrives late costs another layout. */
const USUAL_FONTS = ["1em CMU Serif", "bold 1em CMU Serif", "1em KaTeX_Main", "italic 1em KaTeX_Math"];
const fontsLoaded = Promise.allSettled(USUAL_FONTS.map((font) => document.fonts.load(font)));

let papers: HTMLElement[] = [];
let pageCounts: number[] = [];
let areCountsFixed = false;

function statePageCounts(counts: number[]): void {
  pageCounts = counts;
  const totals = papers.map(({ style }, index) => `${totalCounter(style.page)} ${counts[index]}`);
  document.documentElement.style.counterReset = totals.join(" ");
  // Besides hiding the papers from the screen, this has their pages laid out again.
  document.body.className = "counted";
}

// This fires between the layout of the pages and their painting. Each page then has one piece of its paper.
matchMedia("print").addEventListener("change", ({ matches }) => {
  if (matches && !areCountsFixed) statePageCounts(papers.map((paper) => paper.getClientRects().length));
});

/** A PDF lists the targets of links with their pages, which tells where each paper starts. */
function markStarts(): void {
  for (const [index, paper] of papers.entries()) {
    paper.id = anchorOf(index);
    paper.prepend(Object.assign(document.createElement("a"), { href: `#${paper.id}` }));
  }
}

const courseStyles = document.head.appendChild(document.createElement("style"));
let stylesInUse = "";

function removePageRules(parent: CSSStyleSheet | CSSGroupingRule): void {
  for (const [index, rule] of [...Array.from(parent.cssRules).entries()].reverse()) {
    if (rule instanceof CSSPageRule) parent.deleteRule(index);
    else if (rule instanceof CSSGroupingRule) removePageRules(rule);
  }
}

/** The margins of a page for scanning are for its marks and codes. */
function useCourseStyles(styles: string, isScanned: boolean): void {
  const wanted = styles && `${isScanned} ${styles}`;
  if (wanted === stylesInUse) return;
  stylesInUse = wanted;
  courseStyles.textContent = styles;
  if (isScanned && courseStyles.sheet) removePageRules(courseStyles.sheet);
}

function placeOf(element: Element): string {
  const number = element.closest(".question")?.querySelector(".counter")?.textContent;
  if (number) return `question ${Number.parseInt(number, 10)}`;
  return element.matches(".logo") ? "the logo" : "the instructions";
}

const page: PrintPage = {
  async showPapers({ html, styles }) {
    const body = Object.assign(document.createElement("body"), { innerHTML: html });
    papers = [...body.querySelectorAll<HTMLElement>(".paper")];
    [pageCounts, areCountsFixed] = [[], false];
    useCourseStyles(styles, Boolean(body.querySelector(".scanned")));
    if (papers.length > 1) markStarts();
    document.documentElement.lang = papers[0]?.lang ?? "";
    const prose = proseNodes(body).map(({ data }) => data);
    const rare = [
      ...new Set([
        ...(prose.join("").match(RARE) ?? []),
        ...(body.textContent?.match(RARE_IN_FORMULAS) ?? []),
      ]),
    ];
    await Promise.all([fontsLoaded, imagesLoaded(body)]);
    await offerFallbackFonts(rare.length > 0);
    document.body = body;
    await fitPapers(body);
    addProbes(body);
    const damaged = [...document.images].filter(({ naturalWidth }) => naturalWidth === 0).map(placeOf);
    const shrunk = [...body.querySelectorAll(".large .shrunk")].map(placeOf);
    body.className = "fitted";
    return { missing: rare.filter(isMissing), damaged, shrunk };
  },
  statedPageCounts: () => pageCounts,
  fixPageCounts(counts) {
    areCountsFixed = true;
    statePageCounts(counts);
  },
};

Object.assign(globalThis, { printPage: page });
