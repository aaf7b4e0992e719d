// A file of scans, and its pages as images. Files are only ever read.

import { createHash } from "node:crypto";
import { createReadStream, readFileSync, statSync } from "node:fs";
import sharp, { type Sharp } from "sharp";
import type { Grey } from "../../../marking/scans/image/grey.ts";
import { checkPixels, SCAN_LIMITS } from "../../../marking/scans/limits.ts";
import type { PrintedPaper } from "../../../marking/scans/printed/boxes.ts";
import { type PageRead, readAs, SIDES } from "../../../marking/scans/reading/page.ts";
import type { OpenedFile, ScanFile } from "../../../marking/scans/scanner.ts";
import { Fault, messageOf } from "../../../model/fault.ts";
import { megabytes } from "../../../model/limits.ts";
import { fromSharp, imaging } from "./imaging.ts";
import { keptOpen, withPdf } from "./pdf.ts";

const EDGE_BYTES = 2048;
/** JPEG, PNG, TIFF in both byte orders, and WebP. */
const IMAGE_START = /^(\xff\xd8\xff|\x89PNG|II[*+]|MM.[*+]|RIFF....WEBP)/s;

async function textAt(path: string, start: number): Promise<string> {
  const chunks = await createReadStream(path, { start, end: start + EDGE_BYTES - 1 }).toArray();
  return Buffer.concat(chunks).toString("latin1");
}

function kindOf(head: string): OpenedFile["kind"] {
  if (IMAGE_START.test(head)) return "image";
  if (head.includes("%PDF-")) return "pdf";
  if (/^....ftyp(hei|hev|mif1)/s.test(head)) throw new Fault("is a HEIC photo. Export it as JPEG");
  throw new Fault(head ? "is not a PDF, JPEG, PNG, TIFF or WebP file" : "is empty");
}

function damagedImage(error: unknown): never {
  throw new Fault(`is a damaged image (${messageOf(error).trim().split("\n")[0]})`);
}

function openImage(path: string, page = 1): Sharp {
  // Given a path, the library would take brackets in it for options, and keep the file open.
  return sharp(readFileSync(path), { page: page - 1, limitInputPixels: false, failOn: "error" });
}

async function countPages(path: string, kind: OpenedFile["kind"]): Promise<number> {
  if (kind === "pdf") return withPdf(path, (pdf) => pdf.pageCount);
  return (await openImage(path).metadata().catch(damagedImage)).pages ?? 1;
}

export async function openFile({ path, name }: ScanFile): Promise<OpenedFile> {
  const { size } = statSync(path);
  const kind = kindOf(await textAt(path, 0));
  const limit = SCAN_LIMITS[`${kind}Bytes`];
  if (size > limit) throw new Fault(`has ${megabytes(size)}, and the limit is ${megabytes(limit)}. Split it`);
  const pageCount = await countPages(path, kind);
  if (pageCount < 1) throw new Fault("has no pages");
  if (pageCount > SCAN_LIMITS.pagesPerFile)
    throw new Fault(`has ${pageCount} pages, and the limit is ${SCAN_LIMITS.pagesPerFile}. Split it`);
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  const isCutShort =
    kind === "pdf" && !(await textAt(path, Math.max(0, size - EDGE_BYTES))).includes("%%EOF");
  return { path, name, kind, hash: hash.digest("hex").slice(0, 16), pageCount, isCutShort };
}

/** The page, with at most `side` pixels on its long side. */
export async function pageOf(
  { path, kind }: Pick<OpenedFile, "path" | "kind">,
  page: number,
  side: number,
): Promise<Grey> {
  if (kind === "pdf") {
    return (await keptOpen(path)).render(page, ({ width, height }) => {
      const scale = side / Math.max(width, height);
      return { width: width * scale, height: height * scale };
    });
  }
  const image = openImage(path, page);
  const { width, height, hasAlpha } = await image.metadata().catch(damagedImage);
  checkPixels(width, height);
  if (hasAlpha) image.flatten({ background: "#fff" });
  const fitted = image.resize(side, side, { fit: "inside", withoutEnlargement: true, kernel: "linear" });
  return fromSharp(fitted.autoOrient()).catch(damagedImage);
}

export async function readStoredPage(path: string, paper: PrintedPaper, page: number): Promise<PageRead> {
  return readAs(imaging, await pageOf({ path, kind: "image" }, 1, SIDES.kept), paper, page);
}
