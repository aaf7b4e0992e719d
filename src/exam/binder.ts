// Takes PDFs apart, and puts them together.
import { ParseSpeeds, PDFArray, PDFDict, PDFDocument, PDFName, type PDFRef } from "pdf-lib";
import { anchorOf } from "./anchor.ts";

/** Without dates, so that a reprint is the same file. */
async function titled(title: string): Promise<PDFDocument> {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.setTitle(title, { showInWindowTitleBar: true });
  return document;
}

function saved(document: PDFDocument): Promise<Uint8Array> {
  return document.save({ useObjectStreams: false, objectsPerTick: 5000 });
}

export function opened(pdf: Uint8Array): Promise<PDFDocument> {
  return PDFDocument.load(pdf, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
}

/** The indices of each paper's pages, in a PDF of `count` papers. */
export function pagesOfEach(batch: PDFDocument, count: number): number[][] {
  const targets = batch.catalog.lookup(PDFName.of("Dests"), PDFDict);
  const pages = batch.getPages().map(({ ref }) => ref);
  const starts = Array.from({ length: count }, (_, index) => {
    const page = targets.lookup(PDFName.of(anchorOf(index)), PDFArray).get(0) as PDFRef;
    return pages.indexOf(page);
  });
  if (!starts.every((start, index) => (index === 0 ? start === 0 : start > (starts[index - 1] ?? 0))))
    throw new Error(`the papers of a batch start on pages ${starts}`);
  return starts.map((start, index) => batch.getPageIndices().slice(start, starts[index + 1]));
}

export async function extract(batch: PDFDocument, pages: number[], title: string): Promise<Uint8Array> {
  const part = await titled(title);
  for (const page of await part.copyPages(batch, pages)) part.addPage(page);
  return saved(part);
}

/** One PDF of many. In a duplex one, each starts on a front page. */
export class Binder {
  readonly #whole: PDFDocument;
  readonly #isDuplex: boolean;

  private constructor(whole: PDFDocument, isDuplex: boolean) {
    this.#whole = whole;
    this.#isDuplex = isDuplex;
  }

  static async start({ title, duplex }: { title: string; duplex: boolean }): Promise<Binder> {
    return new Binder(await titled(title), duplex);
  }

  async append(pdf: Uint8Array): Promise<void> {
    const part = await opened(pdf);
    for (const page of await this.#whole.copyPages(part, part.getPageIndices())) this.#whole.addPage(page);
    const { width, height } = part.getPage(0).getSize();
    if (this.#isDuplex && part.getPageCount() % 2 === 1) this.#whole.addPage([width, height]);
  }

  finish(): Promise<Uint8Array> {
    return saved(this.#whole);
  }
}
