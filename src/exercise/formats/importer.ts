import type { FileSystem } from "../../files/file-system.ts";

/** Brings a bank of one format into a course. It only reads: the import job writes, and overwrites nothing. */
export interface Importer {
  /** What it takes, for messages: "a TestBank db.json". */
  takes: string;
  /** `path` is absolute, and is a file or a folder that exists. */
  recognises(fs: FileSystem, path: string): boolean;
  /** A fault that it throws stops the import before anything is written. */
  read(fs: FileSystem, path: string): Imported | Promise<Imported>;
}

export interface Imported {
  items: ImportedItem[];
  skipped: Skipped[];
}

/** Files that are written all together or not at all: an exercise, or what several exercises share. */
export interface ImportedItem {
  /** The exercise's id. Shared files have none. */
  id?: string;
  /** By path under `exercises/`, with forward slashes. */
  files: Record<string, string | Uint8Array>;
  /** What the teacher must still do before it works. */
  warning?: string;
}

/** Something in the bank that cannot be used. */
export interface Skipped {
  /** An id, or a path in the bank. */
  name: string;
  reason: string;
}
