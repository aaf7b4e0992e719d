// Reads the links of `probes.ts` out of a PDF.
import { PDFArray, PDFDict, PDFName, type PDFPage, PDFRef, PDFString } from "@cantoo/pdf-lib";
import type { Layout, Rectangle } from "./layout.ts";
import { PROBE_ADDRESS, type Probe } from "./probes.ts";

export const POINTS_PER_MILLIMETRE = 72 / 25.4;

export function inMillimetres(points: number): number {
  return Math.round((100 * points) / POINTS_PER_MILLIMETRE) / 100;
}

function probeIn(link: PDFDict): Probe | undefined {
  const address = link.lookupMaybe(PDFName.of("A"), PDFDict)?.lookup(PDFName.of("URI"));
  const text = address instanceof PDFString ? address.decodeText() : "";
  if (!text.startsWith(PROBE_ADDRESS)) return undefined;
  return JSON.parse(decodeURIComponent(text.slice(PROBE_ADDRESS.length)));
}

function rectangleOf(link: PDFDict, page: PDFPage): Rectangle {
  const { x, y, width, height } = link.lookup(PDFName.of("Rect"), PDFArray).asRectangle();
  return {
    x: inMillimetres(Math.min(x, x + width)),
    y: inMillimetres(page.getHeight() - Math.max(y, y + height)),
    width: inMillimetres(Math.abs(width)),
    height: inMillimetres(Math.abs(height)),
  };
}

/** Gives the places, and removes their links. */
export function takePlaces(pages: PDFPage[]): Pick<Layout, "boxes" | "areas"> {
  const places: Pick<Layout, "boxes" | "areas"> = { boxes: [], areas: [] };
  for (const [index, page] of pages.entries()) {
    const { context } = page.doc;
    const others = (page.node.Annots()?.asArray() ?? []).filter((entry) => {
      const link = context.lookup(entry, PDFDict);
      const probe = probeIn(link);
      if (!probe) return true;
      const place = { page: index + 1, ...rectangleOf(link, page) };
      if ("box" in probe) places.boxes.push({ ...probe.box, ...place });
      else places.areas.push({ ...probe.area, ...place });
      if (entry instanceof PDFRef) context.delete(entry);
      return false;
    });
    page.node.set(PDFName.Annots, context.obj(others));
  }
  return places;
}
