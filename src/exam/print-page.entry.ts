// Runs in each tab that prints.
import { fitPapers, proseNodes } from "../paper/fit.ts";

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
    return missingIn(
      proseNodes(document.body)
        .map(({ data }) => data)
        .join(""),
    );
  },
};

Object.assign(globalThis, page);
