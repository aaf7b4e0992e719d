import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { join } from "pathe";
import { readKept, writeKept } from "../../../files/kept.ts";
import { hashOf } from "../../../model/versions/hash.ts";
import { START_SECONDS } from "../../../runtime/deadline.ts";
import type { Drawing, Picture, Report } from "../../../runtime/tikz/drawing.ts";
import { disk } from "../disk.ts";
import { PACKAGE_ROOT } from "../package-root.ts";

/** Each holds a few hundred megabytes. */
const MOST_THREADS = Math.min(availableParallelism(), 4);
const MOST_REMEMBERED = 500;

function crashed({ message }: Error): Drawing {
  const font = /Could not find font (\S+)/.exec(message)?.[1];
  return font
    ? {
        ok: false,
        message: `the built-in TeX lacks the font ${font}`,
        hint: "Type the symbol itself, or use maths.",
      }
    : {
        ok: false,
        message: `TeX stopped: ${message}`,
        hint: "Make the picture simpler, or save it as an image.",
      };
}

/** Draws pictures with TeX, each only once. Threads start when they are first needed. */
export class Painter {
  readonly #drawings = new Map<string, Promise<Drawing>>();
  readonly #threads = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting: (() => void)[] = [];

  draw(picture: Picture, cacheFolder?: string): Promise<Drawing> {
    // With the time limit, so that a picture which was late is tried again when that is raised.
    const key = hashOf(picture);
    const drawing = this.#drawings.get(key) ?? this.#cached(picture, cacheFolder);
    if (this.#drawings.size > MOST_REMEMBERED) this.#drawings.clear();
    this.#drawings.set(key, drawing);
    return drawing;
  }

  close(): void {
    for (const thread of this.#threads) void thread.terminate();
  }

  async #cached(picture: Picture, folder?: string): Promise<Drawing> {
    const path = folder && join(folder, "pictures", `${hashOf(picture.tex).slice(0, 32)}.json`);
    const kept = path ? readKept<Drawing>(disk, path) : undefined;
    const drawing = kept ?? (await this.#run(picture));
    if (path && !kept && drawing.ok) writeKept(disk, path, drawing);
    return drawing;
  }

  async #freeThread(): Promise<Worker> {
    while (this.#idle.length === 0 && this.#threads.size >= MOST_THREADS)
      await new Promise<void>((resume) => this.#waiting.push(resume));
    const thread =
      this.#idle.pop() ?? new Worker(join(PACKAGE_ROOT, "lib", "node", "tikz.js"), { execArgv: [] });
    this.#threads.add(thread);
    return thread;
  }

  async #run({ tex, timeLimit }: Picture): Promise<Drawing> {
    const thread = await this.#freeThread();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isSound = false;
    const drawing = await new Promise<Drawing>((resolve) => {
      const allow = (seconds: number) => {
        clearTimeout(timer);
        const hint = 'Look for a loop that never ends. If it needs longer, raise "timeLimit".';
        timer = setTimeout(resolve, seconds * 1000, {
          ok: false,
          isLate: true,
          message: `it did not finish within ${seconds} s`,
          hint,
        });
      };
      let hasBegun = false;
      thread.on("error", (error: Error) => resolve(crashed(error)));
      thread.on("message", (report: Report) => {
        isSound = report !== "begun";
        if (report !== "begun") resolve(report);
        // Loading packages does not count against the picture's time.
        else if (!hasBegun) allow(timeLimit);
        hasBegun = true;
      });
      allow(START_SECONDS);
      thread.postMessage(tex);
    });
    clearTimeout(timer);
    thread.removeAllListeners("message");
    if (isSound) this.#idle.push(thread.removeAllListeners("error"));
    else {
      this.#threads.delete(thread);
      void thread.terminate();
    }
    this.#waiting.shift()?.();
    return drawing;
  }
}
