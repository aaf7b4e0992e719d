// The file that one sitting writes. Its name ends in the number of its decisions, so an older copy of it, which a
// colleague sends back with their own, has another name and cannot take its place.

import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "pathe";
import { fileStem } from "../../exam/file-names.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import { disk } from "../../hosts/node/disk.ts";
import type { Change } from "./entry.ts";
import { headerLine } from "./journal-file.ts";

export class OwnFile {
  /** Undefined until the first decision. */
  path: string | undefined;
  readonly #folder: string;
  #stem = "";
  #marker: string | undefined;
  #text = "";
  #count = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  append(changes: Change[], marker: string): void {
    this.restore();
    const time = new Date().toISOString();
    this.#stem ||= `${fileStem(marker)}-${time.slice(0, 10)}-${randomBytes(3).toString("hex")}`;
    const lines = changes.map((change) => `${JSON.stringify({ ...change, time })}\n`);
    const text = (marker === this.#marker ? "" : headerLine(marker)) + lines.join("");
    const from = this.path ?? this.#pathAt(0);
    const to = this.#pathAt(this.#count + changes.length);
    if (!this.path) ignoreInGit(disk, this.#folder);
    try {
      disk.append(from, text);
      disk.move(from, to);
    } catch (error) {
      // The marker is told that this was not saved, so no part of it may stay.
      if (fs.existsSync(from)) fs.truncateSync(from, Buffer.byteLength(this.#text));
      throw error;
    }
    [this.path, this.#marker] = [to, marker];
    this.#text += text;
    this.#count += changes.length;
  }

  /** Copying a colleague's folder may replace the whole of ours. */
  restore(): void {
    const { path } = this;
    if (!path || fs.existsSync(path)) return;
    ignoreInGit(disk, this.#folder);
    disk.append(path, this.#text);
  }

  #pathAt(count: number): string {
    return join(this.#folder, `${this.#stem}-${count}.jsonl`);
  }
}
