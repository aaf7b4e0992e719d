import { readFileSync } from "node:fs";
import { join } from "pathe";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { dependencyFolder } from "../../../hosts/node/package-root.ts";
import type { Point } from "../printed/landmarks.ts";
import type { Grey } from "./grey.ts";

export interface QrCode {
  text: string;
  /** Clockwise from its own top left. */
  corners: Point[];
}

let isPrepared = false;

export async function findQrCodes({ data, width, height }: Grey): Promise<QrCode[]> {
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
