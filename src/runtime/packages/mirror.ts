import { resolve } from "pathe";
import type { PackageHost } from "./host.ts";
import { Unavailable, Unreachable } from "./source.ts";

/** A setting that turns a source off. */
export const OFF = "off";

/** Files under a web address, or in a folder that is relative to the course. */
export class Mirror {
  readonly #host: PackageHost;
  readonly #base: string;
  readonly #root: string;
  /** A site that gave no answer is not waited for again. */
  #outage: Unavailable | undefined;

  constructor(host: PackageHost, base: string, root: string) {
    this.#host = host;
    this.#base = base.replace(/\/*$/, "/");
    this.#root = root;
    if (base === OFF) this.#outage = new Unavailable("is turned off");
  }

  async read(path: string): Promise<Uint8Array> {
    if (this.#outage) throw this.#outage;
    if (/^https?:/i.test(this.#base)) return this.#download(path);
    try {
      return this.#host.fs.read(resolve(this.#root, this.#base, path));
    } catch {
      throw new Unavailable(`has no ${path} in ${this.#base}`);
    }
  }

  #download(path: string): Promise<Uint8Array> {
    if (!this.#host.download) throw new Unavailable("cannot be reached from here");
    return this.#host.download(this.#base, path).catch((error) => {
      if (error instanceof Unreachable) this.#outage = error;
      throw error;
    });
  }
}
