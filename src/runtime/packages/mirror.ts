import { readFile } from "node:fs/promises";
import { resolve } from "pathe";
import { Unavailable, Unreachable } from "./source.ts";

/** A setting that turns a source off. */
export const OFF = "off";

/** Files under a web address, or in a folder that is relative to the course. */
export class Mirror {
  readonly #base: string;
  readonly #root: string;
  /** A site that gave no answer is not waited for again. */
  #outage: Unavailable | undefined;

  constructor(base: string, root: string) {
    this.#base = base.replace(/\/*$/, "/");
    this.#root = root;
    if (base === OFF) this.#outage = new Unavailable("is turned off");
  }

  async read(path: string): Promise<Uint8Array> {
    if (this.#outage) throw this.#outage;
    if (/^https?:/i.test(this.#base)) return this.#download(path);
    return readFile(resolve(this.#root, this.#base, path)).catch(() => {
      throw new Unavailable(`has no ${path} in ${this.#base}`);
    });
  }

  async #download(path: string): Promise<Uint8Array> {
    const { download } = await import("./download.ts");
    return download(this.#base, path, console.error).catch((error) => {
      if (error instanceof Unreachable) this.#outage = error;
      throw error;
    });
  }
}
