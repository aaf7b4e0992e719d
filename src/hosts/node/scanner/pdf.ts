// The pages of a PDF as images. The file stays on disk, since a copier's may be larger than memory.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Grey } from "../../../marking/scans/image/grey.ts";
import { checkPixels } from "../../../marking/scans/limits.ts";
import { Fault } from "../../../model/fault.ts";
import { loadPdfium, type Pdfium } from "../pdfium.ts";

type Size = Omit<Grey, "data">;

/** PDFium's constants. */
const [GREY_BITMAP, WITH_ANNOTATIONS, WHITE, WRONG_PASSWORD, IMAGE_OBJECT] = [1, 1, 0xffffffff, 4, 3];

const USES_WHILE_OPEN = 12;

let loading: Promise<{ library: Pdfium; reader: number }> | undefined;

async function load(): Promise<{ library: Pdfium; reader: number }> {
  const library = await loadPdfium();
  const read = (descriptor: number, position: number, buffer: number, size: number) =>
    Number(readSync(descriptor, library.pdfium.HEAPU8, buffer >>> 0, size, position >>> 0) === size);
  return { library, reader: library.pdfium.addFunction(read, "iiiii") };
}

export class PdfFile {
  readonly #library: Pdfium;
  readonly #descriptor: number;
  /** The file's length, the function that reads it, and its descriptor. Two more words take results. */
  readonly #access: number;
  readonly #document: number;

  static async open(path: string): Promise<PdfFile> {
    loading ??= load();
    const { library, reader } = await loading;
    return new PdfFile(library, reader, openSync(path, "r"));
  }

  private constructor(library: Pdfium, reader: number, descriptor: number) {
    this.#library = library;
    this.#descriptor = descriptor;
    this.#access = library.pdfium.wasmExports.malloc(20);
    for (const [index, word] of [fstatSync(descriptor).size, reader, descriptor].entries())
      library.pdfium.setValue(this.#access + 4 * index, word, "i32");
    this.#document = library.FPDF_LoadCustomDocument(this.#access, "");
    if (this.#document) return;
    const isLocked = library.FPDF_GetLastError() === WRONG_PASSWORD;
    this.close();
    throw new Fault(isLocked ? "has a password. Save it without one" : "is a damaged PDF");
  }

  get pageCount(): number {
    return this.#library.FPDF_GetPageCount(this.#document);
  }

  /** `sizeFor` gives the image's pixels for the page's points. Pages count from 1. */
  render(number: number, sizeFor: (page: Size) => Size): Grey {
    const library = this.#library;
    const page = library.FPDF_LoadPage(this.#document, number - 1);
    if (!page) throw new Fault("is damaged");
    let bitmap = 0;
    try {
      this.#checkImages(page);
      const size = sizeFor({
        width: library.FPDF_GetPageWidthF(page),
        height: library.FPDF_GetPageHeightF(page),
      });
      const [width, height] = [Math.max(1, Math.round(size.width)), Math.max(1, Math.round(size.height))];
      bitmap = library.FPDFBitmap_CreateEx(width, height, GREY_BITMAP, 0, 0);
      library.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
      library.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
      const [start, stride] = [
        library.FPDFBitmap_GetBuffer(bitmap) >>> 0,
        library.FPDFBitmap_GetStride(bitmap),
      ];
      const data = new Uint8Array(width * height);
      for (let y = 0; y < height; y++)
        data.set(library.pdfium.HEAPU8.subarray(start + y * stride, start + y * stride + width), y * width);
      return { data, width, height };
    } finally {
      if (bitmap) library.FPDFBitmap_Destroy(bitmap);
      library.FPDF_ClosePage(page);
    }
  }

  close(): void {
    if (this.#document) this.#library.FPDF_CloseDocument(this.#document);
    this.#library.pdfium.wasmExports.free(this.#access);
    closeSync(this.#descriptor);
  }

  #checkImages(page: number): void {
    const library = this.#library;
    const [width, height] = [this.#access + 12, this.#access + 16];
    for (let index = library.FPDFPage_CountObjects(page) - 1; index >= 0; index--) {
      const object = library.FPDFPage_GetObject(page, index);
      if (library.FPDFPageObj_GetType(object) !== IMAGE_OBJECT) continue;
      if (library.FPDFImageObj_GetImagePixelSize(object, width, height))
        checkPixels(library.pdfium.getValue(width, "i32"), library.pdfium.getValue(height, "i32"));
    }
  }
}

let lastUsed: { path: string; pdf: PdfFile; usesLeft: number } | undefined;

/** For a long file, page by page. Finding a page in it anew is slow, but PDFium keeps all it has read until it is closed. */
export async function keptOpen(path: string): Promise<PdfFile> {
  if (lastUsed?.path !== path || lastUsed.usesLeft === 0) {
    lastUsed?.pdf.close();
    lastUsed = undefined;
    lastUsed = { path, pdf: await PdfFile.open(path), usesLeft: USES_WHILE_OPEN };
  }
  lastUsed.usesLeft--;
  return lastUsed.pdf;
}

export async function withPdf<T>(path: string, work: (pdf: PdfFile) => T): Promise<T> {
  const pdf = await PdfFile.open(path);
  try {
    return work(pdf);
  } finally {
    pdf.close();
  }
}
