import { ParseSpeeds, PDFDocument } from "pdf-lib";

/** One PDF of many. In a duplex one, each starts on a front page. */
export async function bind(
  pdfs: Iterable<Uint8Array>,
  title: string,
  isDuplex: boolean,
): Promise<Uint8Array> {
  const whole = await PDFDocument.create({ updateMetadata: false });
  whole.setTitle(title);
  for (const pdf of pdfs) {
    const part = await PDFDocument.load(pdf, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
    for (const page of await whole.copyPages(part, part.getPageIndices())) whole.addPage(page);
    const { width, height } = part.getPage(0).getSize();
    if (isDuplex && part.getPageCount() % 2 === 1) whole.addPage([width, height]);
  }
  return whole.save({ useObjectStreams: false, objectsPerTick: 5000 });
}
