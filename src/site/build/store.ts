import { createHash } from "node:crypto";
import type { Output } from "../../files/output-folder.ts";

/** Writes files under a hash of their content, each once. They can then be cached for ever. */
export class Store {
  readonly #output: Output;
  readonly #written = new Set<string>();

  constructor(output: Output) {
    this.#output = output;
  }

  /** Gives the path from the site's root. */
  add(content: string | Uint8Array, extension: string): string {
    const hash = createHash("sha256").update(content).digest("base64url").toLowerCase().slice(0, 16);
    const path = `data/${hash.replace(/[-_]/g, "0")}.${extension}`;
    if (!this.#written.has(path)) this.#output.write(path, content);
    this.#written.add(path);
    return path;
  }

  addJson(data: unknown): string {
    return this.add(JSON.stringify(data), "json");
  }
}
