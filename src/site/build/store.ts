import { hexToBytes } from "@noble/hashes/utils";
import type { Output } from "../../files/output-folder.ts";
import { toBase64 } from "../../model/base64.ts";
import { hashOfBytes } from "../../model/versions/hash.ts";

/** Writes files under a hash of their content, each once. They can then be cached for ever. */
export class Store {
  readonly #output: Output;
  readonly #written = new Set<string>();

  constructor(output: Output) {
    this.#output = output;
  }

  /** Gives the path from the site's root. */
  add(content: string | Uint8Array, extension: string): string {
    const hash = toBase64(hexToBytes(hashOfBytes(content)))
      .toLowerCase()
      .slice(0, 16);
    const path = `data/${hash.replace(/[+/]/g, "0")}.${extension}`;
    if (!this.#written.has(path)) this.#output.write(path, content);
    this.#written.add(path);
    return path;
  }

  addJson(data: unknown): string {
    return this.add(JSON.stringify(data), "json");
  }
}
