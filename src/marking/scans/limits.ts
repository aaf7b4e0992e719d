import { Fault } from "../../model/fault.ts";

const MB = 1024 * 1024;

export const SCAN_LIMITS = {
  pdfBytes: 2000 * MB,
  imageBytes: 200 * MB,
  /** A3 at 600 dpi has 70 million. */
  pixels: 110_000_000,
  zipBytes: 4000 * MB,
  filesPerZip: 10_000,
  /** A platform's zip may hold a zip from each student. */
  zipDepth: 2,
  pagesPerFile: 10_000,
  secondsPerPage: 120,
} as const;

export function checkPixels(width: number, height: number): void {
  if (width * height <= SCAN_LIMITS.pixels) return;
  throw new Fault(
    `has ${width} by ${height} pixels, and the limit is ${SCAN_LIMITS.pixels / 1e6} million. Scan at 300 dpi`,
  );
}
