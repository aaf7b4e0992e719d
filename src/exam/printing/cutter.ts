// Takes the PDF of a batch apart.
import { PDFArray, PDFDict, type PDFDocument, PDFName } from "@cantoo/pdf-lib";
import { anchorOf } from "../paper/markup/page-rule.ts";
import { newPdf } from "./pdf-file.ts";

function startOf(batch: PDFDocument, paper: number): number {
  const targets = batch.catalog.lookup(PDFName.of("Dests"), PDFDict);
  const page = targets.lookup(PDFName.of(anchorOf(paper)), PDFArray).get(0);
  return batch.getPages().findIndex(({ ref }) => ref === page);
}

/** The indexes of each paper's pages, in a PDF of `count` papers. */
export function pagesOfEach(batch: PDFDocument, count: number): number[][] {
  const starts = count === 1 ? [0] : Array.from({ length: count }, (_, paper) => startOf(batch, paper));
  if (!starts.every((start, index) => (index === 0 ? start === 0 : start > (starts[index - 1] ?? 0))))
    throw new Error(`the papers of a batch start on pages ${starts}`);
  return starts.map((start, index) => batch.getPageIndices().slice(start, starts[index + 1]));
}

export async function extract(batch: PDFDocument, pages: number[], title: string): Promise<PDFDocument> {
  const part = await newPdf(title);
  for (const page of await part.copyPages(batch, pages)) part.addPage(page);
  return part;
}
