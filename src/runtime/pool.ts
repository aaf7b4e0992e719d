import { messageOf } from "../exercise/fault.ts";
import { LIMITS } from "../exercise/limits.ts";
import type { Archive, GlueRequest, Interpreter, Job, Outcome } from "./job.ts";
import { withStableIds } from "./svg-ids.ts";

const START_SECONDS = 300;
/** How long the glue has to stop a run by itself, which keeps the interpreter and finds the line. */
const GRACE_SECONDS = 3;

export interface PoolOptions {
  size: number;
  start(): Promise<Interpreter>;
  archivesFor(job: Job): Promise<Archive[]>;
}

interface Waiting {
  job: Job;
  archives: Archive[];
  settle(outcome: Outcome): void;
}

interface Seat {
  interpreter: Interpreter;
  installed: Set<string>;
  warmed: Set<string>;
}

class Overdue extends Error {}

async function before<T>(seconds: number, work: Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const overdue = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Overdue(`no answer within ${seconds} s`)), seconds * 1000);
  });
  try {
    return await Promise.race([work, overdue]);
  } finally {
    clearTimeout(timer);
  }
}

/** Reused interpreters of one language. One that hangs or breaks is replaced. */
export class Pool {
  readonly #options: PoolOptions;
  readonly #queue: Waiting[] = [];
  readonly #idle: Seat[] = [];
  readonly #all = new Set<Interpreter>();
  #starting = 0;
  #growth: ReturnType<typeof setTimeout> | undefined;
  #closed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  async run(job: Job): Promise<Outcome> {
    const archives = await this.#options.archivesFor(job);
    return new Promise((settle) => {
      this.#queue.push({ job, archives, settle });
      this.#dispatch();
    });
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#growth);
    for (const interpreter of this.#all) interpreter.stop();
  }

  #dispatch(): void {
    while (!this.#closed && this.#queue.length > 0) {
      const seat = this.#idle.pop();
      if (!seat) {
        this.#grow();
        return;
      }
      void this.#serve(seat, this.#queue.shift() as Waiting);
    }
  }

  /** A start costs seconds of a core, so a further interpreter starts only when jobs keep waiting. */
  #grow(): void {
    if (this.#starting > 0 || this.#all.size >= this.#options.size) return;
    if (this.#all.size === 0) {
      void this.#start();
      return;
    }
    this.#growth ??= setTimeout(() => {
      this.#growth = undefined;
      if (this.#queue.length > 0 && this.#starting === 0) void this.#start();
    }, 1500);
  }

  async #start(): Promise<void> {
    this.#starting++;
    try {
      const interpreter = await before(START_SECONDS, this.#options.start());
      if (this.#closed) return interpreter.stop();
      this.#all.add(interpreter);
      this.#idle.push({ interpreter, installed: new Set(), warmed: new Set() });
    } catch (error) {
      const stranded = this.#all.size === 0 ? this.#queue.splice(0) : [];
      for (const { settle } of stranded)
        settle({ ok: false, kind: "unavailable", message: messageOf(error) });
    } finally {
      this.#starting--;
    }
    this.#dispatch();
  }

  async #serve(seat: Seat, { job, archives, settle }: Waiting): Promise<void> {
    const outcome = await attempt(seat, job, archives);
    if (outcome.spent) {
      seat.interpreter.stop();
      this.#all.delete(seat.interpreter);
    } else {
      this.#idle.push(seat);
    }
    settle(outcome);
    this.#dispatch();
  }
}

async function attempt(seat: Seat, job: Job, archives: Archive[]): Promise<Outcome> {
  const request: GlueRequest = {
    ...job,
    outputLimit: LIMITS.outputCharacters,
    fileLimit: LIMITS.attachmentBytes,
  };
  try {
    await before(START_SECONDS, prepare(seat, request, archives));
  } catch (error) {
    return { ok: false, kind: "unavailable", message: messageOf(error), spent: true };
  }
  try {
    const reply = await before(job.timeLimit + GRACE_SECONDS, seat.interpreter.send(request));
    const outcome: Outcome = JSON.parse(reply);
    return outcome.ok ? { ...outcome, files: withStableIds(outcome.files) } : outcome;
  } catch (error) {
    const kind = error instanceof Overdue ? "timeout" : "memory";
    return { ok: false, kind, message: messageOf(error).split("\n")[0] ?? "", spent: true };
  }
}

async function prepare({ interpreter, installed, warmed }: Seat, request: GlueRequest, archives: Archive[]) {
  const missing = archives.filter(({ location }) => !installed.has(location));
  if (missing.length > 0) await interpreter.install(missing);
  for (const { location } of missing) installed.add(location);
  if (request.packages.length === 0 || warmed.has(request.code)) return;
  await interpreter.send({ ...request, warmUp: true, timeLimit: START_SECONDS });
  if (warmed.size > 100) warmed.clear();
  warmed.add(request.code);
}
