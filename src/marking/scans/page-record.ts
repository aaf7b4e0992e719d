// What is stored of each scanned page: pages/KEY.json, and beside it pages/KEY.jpg.

import { join } from "pathe";
import * as z from "zod/mini";
import { writeAtomically } from "../../files/atomic-write.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { readRecord } from "../../files/record.ts";

/** The scale of a straightened page's image. */
export const PIXELS_PER_MILLIMETRE = 6;

const mark = z.object({
  blank: z.string(),
  option: z.optional(z.string()),
  column: z.optional(z.int()),
  symbol: z.optional(z.string()),
  /** A `stroke` is a cross or a tick. From `faint` on, a person must look. */
  look: z.enum(["stroke", "fill", "faint", "struck", "unclear"]),
  /** How dark its ink is, where black is 1. */
  strength: z.optional(z.number()),
});

const reading = z.object({
  /** The paper, and the page in it. */
  printing: z.string(),
  id: z.string(),
  page: z.int(),
  /** Without the corner marks, the image is only stretched to the page's size, and nothing is read. */
  isAligned: z.boolean(),
  /** The tick boxes and bubbles that are not empty. */
  marks: z.array(mark),
  /** The blanks with ink in or near them, outside any tick box or bubble. */
  written: z.array(z.string()),
});

/** For a paper that was photocopied: whose pages these are, when not the copy's own student's. */
const writer = { student: z.optional(z.string()), isGuest: z.optional(z.boolean()) };

/** `code` tells apart the copies that one student had at several sittings. */
const copy = { id: z.string(), code: z.optional(z.string()) };

export const placingSchema = z.discriminatedUnion("as", [
  z.object({ as: z.literal("page"), ...copy, page: z.int(), ...writer }),
  z.object({ as: z.literal("extra"), ...copy, ...writer }),
  z.object({ as: z.literal("discarded") }),
]);

const pageSchema = z.object({
  version: z.literal(1),
  /** From the file's content and the page's place in it. */
  key: z.string().check(z.regex(/^[\da-f]+-\d+$/)),
  file: z.string(),
  filePage: z.int(),
  /** What the machine made of it. A `blank` page is an empty back. */
  found: z.enum(["page", "blank", "unreadable", "foreign"]),
  /** Why it is unreadable or foreign. */
  reason: z.optional(z.string()),
  /** Where there is one, the image is the whole page, upright, at `PIXELS_PER_MILLIMETRE`. */
  reading: z.optional(reading),
  /** What a person said of it. No later scan changes that. */
  placing: z.optional(placingSchema),
});

export type Mark = z.infer<typeof mark>;
export type PageReading = z.infer<typeof reading>;
export type Placing = z.infer<typeof placingSchema>;
export type ScannedPage = z.infer<typeof pageSchema>;

/** A folder of scans. */
type Place = { fs: FileSystem; folder: string };

/** A baseline JPEG. Every stored page has one. */
export function imageOf(folder: string, { key }: Pick<ScannedPage, "key">): string {
  return join(folder, "pages", `${key}.jpg`);
}

/** The record comes last, so that a run that is killed leaves none without its image. */
export function writePage({ fs, folder }: Place, page: ScannedPage, image?: Uint8Array): void {
  if (image) writeAtomically(fs, imageOf(folder, page), image);
  writeAtomically(fs, join(folder, "pages", `${page.key}.json`), `${JSON.stringify(page)}\n`);
}

/** In the order of their files, and within each in its own. */
export function readPages({ fs, folder }: Place): ScannedPage[] {
  const pages = join(folder, "pages");
  const order = new Intl.Collator("en", { numeric: true }).compare;
  return fs
    .list(pages)
    .filter((name) => /^[\da-f]+-\d+\.json$/.test(name))
    .map((name) => readRecord(fs, join(pages, name), pageSchema, "Remove it, and scan that file again."))
    .sort((a, b) => order(a.file, b.file) || a.filePage - b.filePage || order(a.key, b.key));
}

/** In the order in which to remove them. */
export function filesOfPage(folder: string, page: Pick<ScannedPage, "key">): string[] {
  return [join(folder, "pages", `${page.key}.json`), imageOf(folder, page)];
}
