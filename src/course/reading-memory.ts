// Spares reading an exercise again while nothing that it was read from has changed.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import glob from "fast-glob";
import type { Reading } from "../exercise/formats/format.ts";
import type { Shelf } from "../exercise/formats/shelf.ts";
import { digest } from "../hosts/node/runtime/cache.ts";
import { LIMITS } from "../model/limits.ts";

export interface Remembered {
  /** Stands for all that exercises share: the settings, the names of all files, and the files that are no exercise. */
  shared: string;
  /** By the exercise's file. `stamps` has each file that was opened for it. */
  readings: Record<string, { stamps: Record<string, string>; reading: Reading }>;
}

export function stampByContent(path: string): string {
  try {
    const { size } = statSync(path);
    return size > LIMITS.attachmentBytes
      ? "too large"
      : createHash("sha1").update(readFileSync(path)).digest("base64");
  } catch {
    return "unreadable";
  }
}

export class ReadingMemory {
  remembered: Remembered;
  readonly #stampOf: (path: string) => string;

  constructor(stampOf: (path: string) => string, remembered: Remembered = { shared: "", readings: {} }) {
    this.#stampOf = stampOf;
    this.remembered = remembered;
  }

  /** Gives a function that calls `read` only where it must. The shelf's sources must be known. */
  open(shelf: Shelf, settings: unknown): (file: string, read: () => Promise<Reading>) => Promise<Reading> {
    // Taken before any reading, so that a file that is saved meanwhile counts as changed next time.
    const stamps = new Map(shelf.files.map((file) => [file, this.#stampOf(shelf.onDisk(file))]));
    const preambles = glob.sync("content/*.tex", { cwd: shelf.root, caseSensitiveMatch: false });
    const shared = digest([
      settings,
      shelf.files.map((file) => (shelf.sources.has(file) ? file : [file, stamps.get(file)])),
      preambles.map((file) => this.#stampOf(shelf.onDisk(file))),
    ]);
    if (shared !== this.remembered.shared) this.remembered = { shared, readings: {} };
    const { readings } = this.remembered;
    return async (file, read) => {
      const known = readings[file];
      if (known && Object.entries(known.stamps).every(([path, stamp]) => (stamps.get(path) ?? "") === stamp))
        return known.reading;
      const { result: reading, opened } = await shelf.watching(read);
      if (!opened) return reading;
      const own = [file, ...opened].map((path) => [path, stamps.get(path) ?? ""]);
      readings[file] = { stamps: Object.fromEntries(own), reading };
      return reading;
    };
  }
}
