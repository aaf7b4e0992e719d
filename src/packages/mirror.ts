import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { messageOf } from "../exercise/fault.ts";
import { megabytes } from "../exercise/limits.ts";
import { Unavailable } from "./source.ts";

/** A setting that turns a source off. */
export const OFF = "off";
export const ARCHIVE_BYTES = 200 * 1024 * 1024;
const ANSWER_SECONDS = 8;
const STALL_SECONDS = 60;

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
    const abort = new AbortController();
    const wait = (seconds: number) =>
      setTimeout(() => abort.abort(new Error(`no answer within ${seconds} s`)), seconds * 1000);
    let timer = wait(ANSWER_SECONDS);
    try {
      const response = await fetch(this.#base + path, { signal: abort.signal });
      if (!response.ok || !response.body) throw new Unavailable(`answered ${response.status} for ${path}`);
      const chunks: Uint8Array[] = [];
      const reader = response.body.getReader();
      for (let size = 0, chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        clearTimeout(timer);
        timer = wait(STALL_SECONDS);
        chunks.push(chunk.value);
        size += chunk.value.length;
        if (size > ARCHIVE_BYTES) throw new Unavailable(`sent over ${megabytes(ARCHIVE_BYTES)} for ${path}`);
      }
      return Buffer.concat(chunks);
    } catch (error) {
      if (error instanceof Unavailable) throw error;
      this.#outage = new Unavailable(`cannot be reached (${messageOf((error as Error).cause ?? error)})`);
      throw this.#outage;
    } finally {
      clearTimeout(timer);
      abort.abort();
    }
  }
}
