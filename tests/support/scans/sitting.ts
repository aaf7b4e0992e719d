// Fills in the papers of an exam that was printed with `scan: true`.

import { readManifest } from "../../../src/exam/manifest.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { withPdf } from "../../../src/hosts/node/scanner/pdf.ts";
import type { Grey } from "../../../src/marking/scans/image/grey.ts";
import { type PrintedPaper, readPrintedPapers } from "../../../src/marking/scans/printed/boxes.ts";
import type { Box } from "../../../src/marking/scans/printed/layout.ts";
import { markBox, type Pen, SCALE, type Style, scrawl, seeded } from "./pens.ts";
import { FLATBED, type Scanner, scanned } from "./scanners.ts";

/** Letters such as "AC", or a number for a grid. In any other blank, it comes out as a scrawl. */
export type Entry = string | { text: string; style?: Style; pen?: Pen }[];

export interface Hand {
  style?: Style;
  pen?: Pen;
  seed?: number;
}

export function papersIn(examFolder: string): PrintedPaper[] {
  return readPrintedPapers(disk, examFolder, readManifest(disk, examFolder)?.copies ?? []);
}

export function emptySheets({ pdf, layout }: PrintedPaper): Promise<Grey[]> {
  const size = { width: layout.width * SCALE, height: layout.height * SCALE };
  return withPdf(pdf, (file) =>
    Array.from({ length: layout.pages }, (_, page) => file.render(page + 1, () => size)),
  );
}

export function boxesFor(own: Box[], text: string): Box[] {
  const digits = text.replace("-", "");
  return own.filter(({ option, column = 0, symbol }) =>
    option ? text.includes(option) : symbol && symbol === (column === 0 ? text[0] : digits[column - 1]),
  );
}

/** Where the words go. Over a grid, that is the box of each column in use. */
function linesFor(own: Box[], chosen: Box[]): Box[] {
  const lines = own.filter(({ kind }) => kind === "blank");
  if (own.some(({ option, symbol }) => option || symbol))
    return lines.filter((line) => chosen.some(({ x }) => Math.abs(x - line.x) < 2));
  return [...lines, ...own].slice(0, 1);
}

/** The sheets of one paper, with these entries by the blanks' printed names. */
export async function filledIn(
  paper: PrintedPaper,
  entries: Record<string, Entry>,
  hand: Hand = {},
): Promise<Grey[]> {
  const sheets = await emptySheets(paper);
  const random = seeded(hand.seed ?? 1);
  for (const [name, entry] of Object.entries(entries)) {
    const own = paper.layout.boxes.filter(({ blank }) => blank === name);
    if (own.length === 0) throw new Error(`the paper has no blank ${name}`);
    for (const each of typeof entry === "string" ? [{ text: entry }] : entry) {
      const { text, style = hand.style ?? "cross", pen = hand.pen ?? "blue" } = each;
      const chosen = boxesFor(own, text);
      for (const box of chosen) markBox(sheets[box.page - 1], box, style, pen, random);
      for (const line of text ? linesFor(own, chosen) : []) scrawl(sheets[line.page - 1], line, pen, random);
    }
  }
  return sheets;
}

/** A JPEG for each page of one student's paper. `pdfOf` binds them. */
export async function handedIn(
  examFolder: string,
  id: string,
  entries: Record<string, Entry>,
  { scanner = FLATBED, ...hand }: Hand & { scanner?: Scanner } = {},
): Promise<Buffer[]> {
  const paper = papersIn(examFolder).find(({ layout }) => layout.id === id);
  if (!paper) throw new Error(`no paper of ${id} was printed for scanning`);
  const random = seeded(hand.seed ?? 1);
  const files: Buffer[] = [];
  for (const sheet of await filledIn(paper, entries, hand)) files.push(await scanned(sheet, scanner, random));
  return files;
}
