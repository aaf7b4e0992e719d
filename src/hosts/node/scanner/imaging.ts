import { readFileSync } from "node:fs";
import { join } from "pathe";
import sharp, { type Sharp } from "sharp";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import type { Grey } from "../../../marking/scans/image/grey.ts";
import type { Imaging } from "../../../marking/scans/scanner.ts";
import { dependencyFolder } from "../package-root.ts";
import { withPdf } from "./pdf.ts";

const JPEG_QUALITY = 72;

export function toSharp({ data, width, height }: Grey): Sharp {
  return sharp(data, { raw: { width, height, channels: 1 } }).toColourspace("b-w");
}

export async function fromSharp(image: Sharp): Promise<Grey> {
  const { data, info } = await image.toColourspace("b-w").raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

let isPrepared = false;

async function qrCodesIn({ data, width, height }: Grey) {
  if (!isPrepared) {
    // Otherwise the library fetches it from the web.
    const wasm = readFileSync(join(dependencyFolder("zxing-wasm"), "dist", "reader", "zxing_reader.wasm"));
    prepareZXingModule({ overrides: { wasmBinary: Uint8Array.from(wasm).buffer } });
    isPrepared = true;
  }
  const pgm = Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), data]);
  const codes = await readBarcodes(pgm, { formats: ["QRCode"], tryInvert: false, maxNumberOfSymbols: 4 });
  // What shows through from the other side is mirrored.
  return codes
    .filter(({ isMirrored }) => !isMirrored)
    .map(({ text, position: { topLeft, topRight, bottomRight, bottomLeft } }) => ({
      text,
      corners: [topLeft, topRight, bottomRight, bottomLeft],
    }));
}

export const imaging: Imaging = {
  stretched: (image, { width, height }, quarters) =>
    fromSharp(
      toSharp(image)
        .rotate(-90 * quarters)
        .resize(width, height, { fit: "fill" }),
    ),
  shrunk: (image, side) =>
    fromSharp(toSharp(image).resize(side, side, { fit: "inside", withoutEnlargement: true })),
  sharpened: (image, sigma) => fromSharp(toSharp(image).sharpen({ sigma, m1: 2, m2: 2 })),
  blurred: (image, sigma) => fromSharp(toSharp(image).blur(sigma)),
  jpegOf: (image) => toSharp(image).jpeg({ quality: JPEG_QUALITY, optimiseCoding: false }).toBuffer(),
  qrCodesIn,
  pdfPage: (path, page, size) => withPdf(path, (file) => file.render(page, () => size)),
};
