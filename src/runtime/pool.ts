import { messageOf } from "../exercise/fault.ts";
import { before, START_SECONDS } from "./deadline.ts";
import type { Archive, Interpreter, Job, Outcome } from "./job.ts";
import { Seat } from "./seat.ts";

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
      this.#idle.push(new Seat(interpreter));
    } catch (error) {
      const stranded = this.#all.size === 0 ? this.#queue.splice(0) : [];
      for (const { settle } of stranded)
        settle({ ok: false, kind: "unavailable", message: messageOf(error) });
    } finally {
      this.#starting--;
    }
    this.#dispatch();
  }

  async #serve(seat: Seat, waiting: Waiting): Promise<void> {
    const outcome = seat.suits(waiting.archives) ? await seat.run(waiting.job, waiting.archives) : undefined;
    if (!outcome || outcome.spent) {
      seat.interpreter.stop();
      this.#all.delete(seat.interpreter);
    } else {
      this.#idle.push(seat);
    }
    if (outcome) waiting.settle(outcome);
    else this.#queue.unshift(waiting);
    this.#dispatch();
  }
}
