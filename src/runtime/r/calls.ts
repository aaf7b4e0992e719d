import type { WebR } from "webr";
import { toBase64 } from "../../model/base64.ts";
import type { Files } from "../../model/exercise.ts";
import type { GlueRequest } from "../job.ts";

interface Caller {
  resolve(reply: string): void;
  reject(error: unknown): void;
}

/**
 * webR's worker fetches each message from this thread, and idles while this thread is busy. So all requests that
 * wait go over together, and `post_file` of requests.R sends each reply back as soon as it is there.
 */
export class WebRCalls {
  readonly #runAll: (requests: GlueRequest[]) => Promise<void>;
  readonly #unsent: GlueRequest[] = [];
  readonly #callers: Caller[] = [];
  #isRunning = false;

  constructor(webR: WebR, runAll: (requests: GlueRequest[]) => Promise<void>) {
    this.#runAll = runAll;
    this.#listen(webR).catch(this.#fail);
  }

  send(request: GlueRequest): Promise<string> {
    return new Promise((resolve, reject) => {
      this.#unsent.push(request);
      this.#callers.push({ resolve, reject });
      if (!this.#isRunning) this.#run().catch(this.#fail);
    });
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    try {
      // The pool may be about to hand over more.
      await Promise.resolve();
      while (this.#unsent.length > 0) await this.#runAll(this.#unsent.splice(0));
    } finally {
      this.#isRunning = false;
    }
  }

  async #listen(webR: WebR): Promise<void> {
    let files: Files = {};
    for (let message = await webR.read(); message.type !== "closed"; message = await webR.read()) {
      if (message.type !== "psetgen") continue;
      const [name, bytes]: [string, Uint8Array] = message.data;
      if (name) {
        files = { ...files, [name]: toBase64(bytes) };
        continue;
      }
      const reply = new TextDecoder().decode(bytes);
      const hasFiles = Object.keys(files).length > 0;
      this.#callers.shift()?.resolve(hasFiles ? JSON.stringify({ ...JSON.parse(reply), files }) : reply);
      files = {};
    }
    throw new Error("R has stopped");
  }

  readonly #fail = (error: unknown): void => {
    this.#unsent.length = 0;
    for (const { reject } of this.#callers.splice(0)) reject(error);
  };
}
