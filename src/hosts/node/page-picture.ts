import sharp from "sharp";
import { loadPdfium } from "./pdfium.ts";

/** PDFium's constants. */
const [WHITE, RED_FIRST] = [0xffffffff, 0x10];

/** A page of one of our own PDFs, in colour, as PNG. Pages count from 1. */
export async function pagePicture(pdf: Uint8Array, number: number, width: number): Promise<Uint8Array> {
  const library = await loadPdfium();
  const { malloc, free } = library.pdfium.wasmExports;
  const address = malloc(pdf.length) >>> 0;
  library.pdfium.HEAPU8.set(pdf, address);
  const document = library.FPDF_LoadMemDocument(address, pdf.length, "");
  const page = library.FPDF_LoadPage(document, number - 1);
  const height = Math.round((width * library.FPDF_GetPageHeightF(page)) / library.FPDF_GetPageWidthF(page));
  const bitmap = library.FPDFBitmap_Create(width, height, 0);
  try {
    library.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
    library.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, RED_FIRST);
    const start = library.FPDFBitmap_GetBuffer(bitmap) >>> 0;
    const pixels = library.pdfium.HEAPU8.slice(start, start + 4 * width * height);
    return sharp(pixels, { raw: { width, height, channels: 4 } })
      .removeAlpha()
      .png({ compressionLevel: 2 })
      .toBuffer();
  } finally {
    library.FPDFBitmap_Destroy(bitmap);
    library.FPDF_ClosePage(page);
    library.FPDF_CloseDocument(document);
    free(address);
  }
}
