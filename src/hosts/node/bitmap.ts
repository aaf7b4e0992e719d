import sharp from "sharp";
import type { Bitmap } from "../../export/docx/bitmap.ts";

/** Pixels along the longer side: a page's width at 300 dpi. */
const LONGEST = 2000;
const [SVG_DENSITY, SVG_SCALE] = [72, 3];

export async function bitmapOf(picture: Uint8Array): Promise<Bitmap> {
  const { format: own, autoOrient: size } = await sharp(picture).metadata();
  const scale = Math.min(SVG_SCALE, LONGEST / Math.max(size.width, size.height));
  const format = own === "jpeg" ? "jpeg" : "png";
  const bytes = await sharp(picture, { density: Math.max(1, SVG_DENSITY * scale), autoOrient: true })
    .resize(LONGEST, LONGEST, { fit: "inside", withoutEnlargement: true })
    .toFormat(format, format === "jpeg" ? { quality: 92 } : {})
    .toBuffer();
  return { bytes, format, ...size };
}
