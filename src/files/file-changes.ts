import { Fault } from "../model/fault.ts";
import { hashOfBytes } from "../model/versions/hash.ts";
import { writeAtomically } from "./atomic-write.ts";
import type { Content, FileSystem } from "./file-system.ts";

/** Writes and moves that can be taken back together. */
export class FileChanges {
  readonly #fs: FileSystem;
  readonly #reversals: (() => void)[] = [];
  /** What each path must still hold for that: the hash of what was written, anything, or nothing. */
  readonly #expected = new Map<string, string | boolean>();

  constructor(fs: FileSystem) {
    this.#fs = fs;
  }

  write(path: string, content: Content): void {
    const fs = this.#fs;
    const before = fs.exists(path) ? fs.read(path) : undefined;
    writeAtomically(fs, path, content);
    this.#reversals.push(() => (before ? writeAtomically(fs, path, before) : fs.remove(path)));
    this.#expected.set(path, hashOfBytes(content));
  }

  /** `to` must be free. */
  move(from: string, to: string): void {
    this.#fs.move(from, to);
    this.#reversals.push(() => this.#fs.move(to, from));
    this.#expected.set(to, this.#expected.get(from) || true);
    // On macOS and Windows, a name that changes only its case still answers to the old one.
    if (this.#fs.exists(from)) this.#expected.delete(from);
    else this.#expected.set(from, false);
  }

  remove(path: string): void {
    const before = this.#fs.read(path);
    this.#fs.remove(path);
    this.#reversals.push(() => writeAtomically(this.#fs, path, before));
    this.#expected.set(path, false);
  }

  /** It refuses where that would lose what was done since. */
  undo(): void {
    for (const [path, expected] of this.#expected) {
      const isThere = this.#fs.exists(path);
      const now = isThere && typeof expected === "string" ? hashOfBytes(this.#fs.read(path)) : isThere;
      if (now !== expected) throw new Fault(`${path} has changed since.`);
    }
    for (const reverse of this.#reversals.splice(0).reverse()) reverse();
    this.#expected.clear();
  }
}
