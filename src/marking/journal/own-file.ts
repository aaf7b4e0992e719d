// The file that one run writes. Its name ends in the number of its decisions, so an older copy of it, which a
// colleague sends back with their own, has another name and cannot take its place.

import { join } from "pathe";
import { fileStem } from "../../exam/file-names.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import type { Change } from "./entry.ts";
import { headerLine } from "./journal-file.ts";

export class OwnFile {
  /** Undefined until the first decision. */
  path: string | undefined;
  readonly #fs: FileSystem;
  readonly #folder: string;
  #stem = "";
  #marker: string | undefined;
  #text = "";
  #count = 0;
  /** A file that may end in what was reported as not saved. */
  #spoilt: string | undefined;

  constructor(fs: FileSystem, folder: string) {
    this.#fs = fs;
    this.#folder = folder;
  }

  append(changes: Change[], marker: string): void {
    this.#dropUnsaved();
    this.restore();
    const time = new Date().toISOString();
    this.#stem ||= `${fileStem(marker)}-${time.slice(0, 10)}-${crypto.randomUUID().slice(0, 6)}`;
    const lines = changes.map((change) => `${JSON.stringify({ ...change, time })}\n`);
    const text = (marker === this.#marker ? "" : headerLine(marker)) + lines.join("");
    const from = this.path ?? this.#pathAt(0);
    const to = this.#pathAt(this.#count + changes.length);
    if (!this.path) ignoreInGit(this.#fs, this.#folder);
    try {
      this.#fs.append(from, text);
      this.#fs.move(from, to);
    } catch (error) {
      this.#spoilt = from;
      this.#dropUnsaved();
      throw error;
    }
    [this.path, this.#marker] = [to, marker];
    this.#text += text;
    this.#count += changes.length;
  }

  /** Copying a colleague's folder may replace the whole of ours. */
  restore(): void {
    const { path } = this;
    if (!path || this.#fs.exists(path)) return;
    ignoreInGit(this.#fs, this.#folder);
    this.#fs.append(path, this.#text);
  }

  #dropUnsaved(): void {
    if (this.#spoilt && this.#fs.exists(this.#spoilt)) writeAtomically(this.#fs, this.#spoilt, this.#text);
    this.#spoilt = undefined;
  }

  #pathAt(count: number): string {
    return join(this.#folder, `${this.#stem}-${count}.jsonl`);
  }
}
