import { join, posix } from "pathe";
import type { FileSystem } from "../../files/file-system.ts";
import { readBytes, readText } from "../../files/text.ts";
import { LIMITS } from "../../model/limits.ts";

/** Editors' and systems' leftovers. Hidden files are skipped too. */
const LEFTOVERS = ["**/node_modules/**", "**/__pycache__/**", "**/__MACOSX/**", "**/~$*", "**/*~"];

/** Whether a name on the path starts with `_`. Exercises may use such a file, but it is none itself. */
export function isSetAside(path: string): boolean {
  return /(^|\/)_/.test(path);
}

/** The files under `exercises/`. Paths start at the course folder, and use forward slashes. */
export class BankFiles {
  readonly files: string[];
  /** The files that are exercises themselves. No other exercise may carry them along. */
  readonly sources = new Set<string>();
  readonly #fs: FileSystem;
  readonly #root: string;
  #opened: Set<string> | undefined;
  readonly #spelt: Map<string, string>;
  readonly #folders = new Map<string, string[]>();

  constructor(fs: FileSystem, root: string) {
    this.#fs = fs;
    this.#root = root;
    const found = fs.find("exercises/**", { cwd: root, ignore: LEFTOVERS, deep: 20 });
    // macOS stores accents apart from their letters.
    this.#spelt = new Map(found.map((path) => [path.normalize("NFC"), path]));
    this.files = [...this.#spelt.keys()].sort();
    for (const file of this.files) {
      for (let folder = posix.dirname(file); folder !== "."; folder = posix.dirname(folder)) {
        if (!this.#folders.has(folder)) this.#folders.set(folder, []);
        this.#folders.get(folder)?.push(file);
      }
    }
  }

  /** For a reader that opens files by itself. What it reads then is past knowing. */
  untracked(): { fs: FileSystem; root: string } {
    this.#opened = undefined;
    return { fs: this.#fs, root: this.#root };
  }

  /** Gives the result of `read`, and the files that it opened, if those are known. */
  async watching<T>(read: () => T | Promise<T>): Promise<{ result: T; opened?: string[] }> {
    this.#opened = new Set();
    const result = await read();
    return { result, opened: this.#opened && [...this.#opened] };
  }

  fullPath(path: string): string {
    return join(this.#root, this.#spelt.get(path) ?? path);
  }

  has(path: string): boolean {
    return this.#spelt.has(path);
  }

  /** The files in a folder, at any depth. */
  under(folder: string): readonly string[] {
    return this.#folders.get(folder.replace(/\/$/, "")) ?? [];
  }

  text(path: string): string {
    this.#opened?.add(path);
    return readText(this.#fs, this.fullPath(path), path);
  }

  bytes(path: string): Uint8Array {
    this.#opened?.add(path);
    return readBytes(this.#fs, this.fullPath(path), path, LIMITS.attachmentBytes);
  }
}
