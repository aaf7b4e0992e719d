// PDFs without dates or random ids, so that a reprint is the same file.
import { ParseSpeeds, PDFDocument, PDFHexString, PDFName, PDFRef } from "@cantoo/pdf-lib";

/** A file that is only protected against changes opens with the empty password. */
export function openPdf(bytes: Uint8Array): Promise<PDFDocument> {
  return PDFDocument.load(bytes, {
    parseSpeed: ParseSpeeds.Fastest,
    updateMetadata: false,
    password: "",
  });
}

/** The title takes the place of all that the file says about itself. */
export function entitled(pdf: PDFDocument, title: string): PDFDocument {
  const { context, catalog } = pdf;
  const { Info } = context.trailerInfo;
  for (const entry of [Info, catalog.get(PDFName.of("Metadata"))]) {
    if (entry instanceof PDFRef) context.delete(entry);
  }
  catalog.delete(PDFName.of("Metadata"));
  context.trailerInfo.ID = undefined;
  context.trailerInfo.Info = context.register(context.obj({ Title: PDFHexString.fromText(title) }));
  catalog.getOrCreateViewerPreferences().setDisplayDocTitle(true);
  return pdf;
}

export async function newPdf(title: string): Promise<PDFDocument> {
  return entitled(await PDFDocument.create({ updateMetadata: false }), title);
}

export function savePdf(pdf: PDFDocument): Promise<Uint8Array> {
  return pdf.save({ useObjectStreams: false, objectsPerTick: Number.POSITIVE_INFINITY });
}
