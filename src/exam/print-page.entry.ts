// Runs in each tab that prints.
import { fitPapers } from "../paper/fit.ts";

/** What the tab offers to `Printer`. */
export interface PrintPage {
  /** Gives the characters that no font has. */
  showPaper(html: string, title: string): Promise<string[]>;
}

const UNASSIGNED = "\u0378";
const isMissing = new Map<string, boolean>();

function picture(character: string): string {
  const pen = new OffscreenCanvas(32, 32).getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.font = `24px ${getComputedStyle(document.documentElement).getPropertyValue("--paper-fonts")}`;
  pen.fillText(character, 2, 24);
  return pen.getImageData(0, 0, 32, 32).data.join();
}

/** A character without a glyph is drawn like one that does not exist. */
function missingIn(text: string): string[] {
  return [...new Set(text.match(/(?![\0-\u024f\u2010-\u2027\u2212])[\p{L}\p{N}\p{S}\p{P}]/gu))].filter(
    (character) => {
      if (!isMissing.has(character)) isMissing.set(character, picture(character) === picture(UNASSIGNED));
      return isMissing.get(character);
    },
  );
}

const page: PrintPage = {
  async showPaper(html, title) {
    document.title = title;
    document.body.innerHTML = html;
    await fitPapers(document.body);
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    let text = "";
    while (texts.nextNode()) {
      const { parentElement, nodeValue } = texts.currentNode;
      if (!parentElement?.closest(".katex, style")) text += nodeValue;
    }
    return missingIn(text);
  },
};

Object.assign(globalThis, page);
