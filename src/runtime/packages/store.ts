import { join } from "pathe";
import { writeAtomically } from "../../files/atomic-write.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { hashOfBytes } from "../../model/versions/hash.ts";
import type { Locked } from "./lock.ts";

type Key = Pick<Locked, "file" | "sha256">;

/** Archives under their hash. One that is damaged counts as absent. */
export class ArchiveStore {
  readonly #fs: FileSystem;
  readonly #folder: string;
  /** Hashing a large archive once is enough. */
  readonly #sound = new Set<string>();

  constructor(fs: FileSystem, folder: string) {
    this.#fs = fs;
    this.#folder = folder;
  }

  pathOf({ file, sha256 }: Key): string {
    return join(this.#folder, sha256.slice(0, 16), file);
  }

  read(key: Key): Uint8Array | undefined {
    const bytes = this.#fs.exists(this.pathOf(key)) ? this.#fs.read(this.pathOf(key)) : undefined;
    if (!bytes || hashOfBytes(bytes) !== key.sha256) return undefined;
    this.#sound.add(this.pathOf(key));
    return bytes;
  }

  keep(key: Key, bytes: Uint8Array): void {
    if (!this.#sound.has(this.pathOf(key)) && !this.read(key))
      writeAtomically(this.#fs, this.pathOf(key), bytes);
  }
}
