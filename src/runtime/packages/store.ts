import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "pathe";
import { writeAtomically } from "../../files/atomic-write.ts";
import { disk } from "../../hosts/node/disk.ts";
import type { Locked } from "./lock.ts";

type Key = Pick<Locked, "file" | "sha256">;

export function sha256Of(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** Archives under their hash. One that is damaged counts as absent. */
export class Store {
  readonly #folder: string;
  /** Hashing a large archive once is enough. */
  readonly #sound = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  pathOf({ file, sha256 }: Key): string {
    return join(this.#folder, sha256.slice(0, 16), file);
  }

  read(key: Key): Uint8Array | undefined {
    const bytes = existsSync(this.pathOf(key)) ? readFileSync(this.pathOf(key)) : undefined;
    if (!bytes || sha256Of(bytes) !== key.sha256) return undefined;
    this.#sound.add(this.pathOf(key));
    return bytes;
  }

  keep(key: Key, bytes: Uint8Array): void {
    if (!this.#sound.has(this.pathOf(key)) && !this.read(key)) writeAtomically(disk, this.pathOf(key), bytes);
  }
}
