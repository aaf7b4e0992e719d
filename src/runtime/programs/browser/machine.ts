import { Fault } from "../../../model/fault.ts";
import { isInnerPath } from "../file-text.ts";
import { PROGRAM_LIMITS } from "../limits.ts";
import type { Call, Ending, Notice, Setup, Task } from "./protocol.ts";

const START_SECONDS = 300;

export interface Run extends Ending {
  /** The output before the first input was read, then before the second, and so on. */
  parts: string[];
}

export type Spawn = () => Worker;

/** Sends a call, and gives the notice that ends it: none when the time is up. */
function exchange(worker: Worker, call: Call, seconds: number, signal: AbortSignal, parts: string[] = []) {
  const done = new AbortController();
  const options = { signal: done.signal };
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Notice | undefined>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason), options);
    timer = setTimeout(() => resolve(undefined), Math.min(seconds * 1000, 2 ** 31 - 1));
    const listen = ({ data }: MessageEvent<Notice>) => {
      if (data.type === "output") parts[data.part] = (parts[data.part] ?? "") + data.text;
      else resolve(data);
    };
    worker.addEventListener("message", listen, options);
    worker.addEventListener("error", ({ message }) => resolve({ type: "error", message }), options);
    worker.postMessage(call);
  }).finally(() => {
    clearTimeout(timer);
    done.abort();
  });
}

async function whenReady(worker: Worker, call: Call, signal: AbortSignal) {
  const notice = await exchange(worker, call, START_SECONDS, signal);
  if (notice?.type === "ready") return notice;
  const cause = (notice?.type === "error" && notice.message?.split("\n")[0]) || "it did not answer";
  throw new Fault(`the interpreter did not start: ${cause}`);
}

export async function takeSnapshot(spawn: Spawn, url: string): Promise<Uint8Array | undefined> {
  const worker = spawn();
  try {
    return (await whenReady(worker, { type: "snapshot", url }, new AbortController().signal)).snapshot;
  } finally {
    worker.terminate();
  }
}

/** The page's side of a machine. It starts a worker when it needs one, until it is closed. */
export class Machine {
  readonly #spawn: Spawn;
  readonly #setup: () => Promise<Setup>;
  readonly #end = new AbortController();
  readonly #signal = this.#end.signal;
  #worker: Worker | undefined;
  #ready: Promise<Worker> | undefined;

  constructor(spawn: Spawn, setup: () => Promise<Setup>) {
    this.#spawn = spawn;
    this.#setup = setup;
  }

  close(): void {
    this.#end.abort();
    this.#discard();
  }

  /** Starts in the background. A failure shows at the first run. */
  warmUp(): void {
    this.#start().catch(() => {});
  }

  async run(task: Task): Promise<Run> {
    const worker = await this.#start();
    const parts = [""];
    const seconds = task.seconds * PROGRAM_LIMITS.slowdown;
    const notice = await exchange(worker, { type: "run", ...task }, seconds, this.#signal, parts);
    if (notice?.type !== "ended") {
      this.#discard();
      return { state: notice ? "memory" : "running", seconds: task.seconds, isSpent: true, parts };
    }
    if (notice.isSpent) this.#discard();
    const inner = Object.entries(notice.files ?? {}).filter(([name]) => isInnerPath(name));
    return { ...notice, files: notice.files && Object.fromEntries(inner), parts };
  }

  #start(): Promise<Worker> {
    this.#ready ??= this.#setup().then(async (setup) => {
      this.#signal.throwIfAborted();
      const worker = this.#spawn();
      this.#worker = worker;
      await whenReady(worker, { type: "start", ...setup }, this.#signal);
      return worker;
    });
    return this.#ready;
  }

  #discard(): void {
    this.#worker?.terminate();
    this.#ready = undefined;
  }
}
