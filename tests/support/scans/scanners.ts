// What copiers and phones make of a sheet.

import { PDFDocument } from "@cantoo/pdf-lib";
import { fromSharp, toSharp } from "../../../src/hosts/node/scanner/imaging.ts";
import type { Grey } from "../../../src/marking/scans/image/grey.ts";
import { fitProjection, type Pair, warp } from "../../../src/marking/scans/image/projection.ts";
import type { Rectangle } from "../../../src/marking/scans/printed/layout.ts";
import { oneOf, type Random, SCALE } from "./pens.ts";

export interface Scanner {
  dpi: number;
  /** Quarter turns, and degrees beyond them. */
  turns: number;
  skew: number;
  /** Under 1 for "fit to page". */
  size: number;
  /** Millimetres: how far perspective moves a corner, how far the paper bends, and how far a point blurs. */
  tilt: number;
  curl: number;
  blur: number;
  /** The share of the light that a shadow takes. */
  shadow: number;
  /** The grey around the sheet, and how far noise moves a grey. */
  table: number;
  noise: number;
  /** The corner that is torn off, clockwise from the top left. */
  torn?: number;
  /** Black and white, as a PNG. Otherwise it is a JPEG. */
  isBilevel?: boolean;
}

export const FLATBED: Scanner = {
  dpi: 150,
  turns: 0,
  skew: 0.7,
  size: 1,
  tilt: 0,
  curl: 0,
  blur: 0,
  shadow: 0,
  table: 255,
  noise: 4,
};
export const PHONE: Scanner = {
  ...FLATBED,
  dpi: 200,
  skew: 6,
  size: 0.8,
  tilt: 12,
  curl: 1.5,
  blur: 0.13,
  shadow: 0.4,
  table: 70,
  noise: 8,
};

export function anyScanner(random: Random): Scanner {
  const handling = {
    turns: oneOf(random, [0, 0, 1, 2, 2, 3]),
    torn: oneOf(random, [0, 1, 2, 3, ...Array(12)]),
  };
  if (random() < 0.25) {
    const pose = { skew: random(-9, 9), tilt: random(3, 14), curl: random(0, 2.5), size: random(0.72, 0.8) };
    return { ...PHONE, ...handling, ...pose, dpi: random(170, 260), shadow: random(0.1, 0.5) };
  }
  const isBilevel = random() < 0.35;
  return {
    ...FLATBED,
    ...handling,
    isBilevel,
    dpi: oneOf(random, isBilevel ? [200, 300, 300, 600] : [150, 150, 200, 300]),
    skew: random(-3, 3),
    size: oneOf(random, [1, 0.97, 0.94, 0.9]),
    curl: random(0, 0.4),
    blur: random(0, 0.12),
    table: oneOf(random, [255, 235, 30]),
    noise: random(2, 12),
  };
}

/** Covers a place of the sheet, in millimetres. */
export function paint(sheet: Grey, { x, y, width, height }: Rectangle, grey = 255): void {
  for (let row = Math.round(y * SCALE); row < (y + height) * SCALE; row++)
    sheet.data.fill(grey, row * sheet.width + x * SCALE, row * sheet.width + (x + width) * SCALE);
}

function tear({ data, width, height }: Grey, corner: number, side: number, table: number): void {
  for (let depth = 0; depth < side; depth++) {
    const row = (corner < 2 ? depth : height - 1 - depth) * width;
    const start = corner % 3 === 0 ? 0 : width - (side - depth);
    data.fill(table, row + start, row + start + side - depth);
  }
}

function laidDown(sheet: Grey, { skew, size, tilt, curl, dpi, table }: Scanner, random: Random): Grey {
  const { width, height } = sheet;
  const [sine, cosine] = [Math.sin((skew * Math.PI) / 180), Math.cos((skew * Math.PI) / 180)];
  const moved = () => (random(-tilt, tilt) * dpi) / 25.4;
  const corners = [0, 1, 2, 3].map((corner): Pair => {
    const [x, y] = [((corner % 2) - 0.5) * width, (Math.floor(corner / 2) - 0.5) * height];
    const [across, down] = [
      (x * cosine - y * sine) * size + moved(),
      (x * sine + y * cosine) * size + moved(),
    ];
    return [
      { x: width / 2 + across, y: height / 2 + down },
      { x: width / 2 + x, y: height / 2 + y },
    ];
  });
  const project = fitProjection(corners);
  const [bend, phase] = [(curl * dpi) / 25.4, random(0, 6)];
  // A white border marks what lies outside the sheet.
  const paper = { ...sheet, data: sheet.data.map((grey) => Math.min(254, grey)) };
  const bent = (point: { x: number; y: number }) => {
    const { x, y } = project(point);
    return {
      x: x + 0.5 * bend * Math.sin((5 * y) / height + phase),
      y: y + bend * Math.sin((Math.PI * x) / width) * Math.cos((3 * y) / height + phase),
    };
  };
  const laid = warp(paper, bent, sheet, 1);
  return { ...laid, data: laid.data.map((grey) => (grey === 255 ? table : grey)) };
}

/** The bytes of an image file. */
export async function scanned(sheet: Grey, scanner: Scanner, random: Random): Promise<Buffer> {
  const { dpi, turns, blur, shadow, noise, torn, table, isBilevel } = scanner;
  const perMillimetre = dpi / 25.4;
  const resized = await fromSharp(toSharp(sheet).resize(Math.round((sheet.width * perMillimetre) / SCALE)));
  if (torn !== undefined) tear(resized, torn, Math.round(32 * perMillimetre), table);
  const laid = laidDown(resized, scanner, random);
  const image = blur * perMillimetre < 0.5 ? laid : await fromSharp(toSharp(laid).blur(blur * perMillimetre));
  const { data, width, height } = image;
  const grains = Float32Array.from({ length: 65521 }, () => noise * (random() + random() + random() - 1.5));
  const edge = random(0.2, 0.8);
  for (let y = 0; y < height; y++) {
    const start = Math.floor(random(0, grains.length - width));
    for (let x = 0; x < width; x++) {
      const shade = Math.max(0, Math.min(1, 0.5 + 12 * (x / width + (0.4 * y) / height - 0.2 - edge)));
      const grey = data[y * width + x] * 0.96 * (1 - shadow * shade) + grains[start + x];
      data[y * width + x] = isBilevel ? (grey < 165 ? 0 : 255) : Math.max(0, Math.min(255, grey));
    }
  }
  const turned = toSharp(image).rotate(90 * turns);
  return (isBilevel ? turned.png() : turned.jpeg({ quality: Math.round(random(50, 85)) })).toBuffer();
}

/** A copier's PDF of these JPEG files. */
export async function pdfOf(jpegs: Uint8Array[], title = "Scan"): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(title);
  for (const jpeg of jpegs) {
    const image = await pdf.embedJpg(Uint8Array.from(jpeg));
    const size = image.scaleToFit(842, 842);
    pdf.addPage([size.width, size.height]).drawImage(image, size);
  }
  return pdf.save();
}
