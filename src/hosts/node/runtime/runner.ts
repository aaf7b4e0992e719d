import { availableParallelism } from "node:os";
import type { Engine, Language } from "../../../model/exercise.ts";
import { type ArchivesFor, archiveName, type Job, type Outcome, type Runner } from "../../../runtime/job.ts";
import { Pool } from "../../../runtime/pool.ts";
import type { Drawing, Picture } from "../../../runtime/tikz/drawing.ts";
import { Painter } from "../tikz/painter.ts";
import { cached } from "./cache.ts";
import { startNative, withNativeHint } from "./native.ts";
import { v8FlagsFor } from "./short-run.ts";

/** Each interpreter holds a few hundred megabytes. */
export const WORKERS = Math.min(availableParallelism(), 8);

export interface RunnerOptions {
  /** For the exercises that name no engine. */
  engine?: Engine;
  cacheFolder?: string;
  /** How many jobs there will be, where that is known. Few start fewer interpreters. */
  expectedJobs?: number;
  archivesFor?: ArchivesFor;
}

/** This machine's Python, R and TeX, which start when the first job needs them. Runners may share them. */
export class Interpreters {
  readonly painter = new Painter();
  readonly #expectedJobs: number | undefined;
  readonly #pools = new Map<string, Pool>();

  constructor(expectedJobs?: number) {
    this.#expectedJobs = expectedJobs;
  }

  pool(language: Language, engine: Engine): Pool {
    const [name, expectedJobs] = [`${engine} ${language}`, this.#expectedJobs];
    const start = async () =>
      engine === "native"
        ? startNative(language)
        : (await import("./wasm.ts")).startWasm(language, v8FlagsFor(expectedJobs));
    const pool = this.#pools.get(name) ?? new Pool({ size: WORKERS, expectedJobs, start });
    this.#pools.set(name, pool);
    return pool;
  }

  close(): void {
    this.painter.close();
    for (const pool of this.#pools.values()) pool.close();
  }
}

/** Runs jobs on this machine. */
export class NodeRunner implements Runner {
  readonly #options: RunnerOptions;
  readonly #interpreters: Interpreters;
  readonly #isShared: boolean;

  /** Interpreters that are `shared` outlast it. */
  constructor(options: RunnerOptions = {}, shared?: Interpreters) {
    this.#options = options;
    this.#interpreters = shared ?? new Interpreters(options.expectedJobs);
    this.#isShared = Boolean(shared);
  }

  async run(job: Job): Promise<Outcome> {
    const { cacheFolder, archivesFor } = this.#options;
    const engine = job.engine ?? this.#options.engine ?? "wasm";
    const pool = this.#interpreters.pool(job.language, engine);
    // The machine's own packages can change unseen, so native runs are never cached.
    if (engine === "native") return withNativeHint(job.language, await pool.run(job, []));
    const archives = job.packages.length > 0 ? ((await archivesFor?.(job)) ?? []) : [];
    const run = () => pool.run(job, archives);
    return cacheFolder ? cached(cacheFolder, job, archives.map(archiveName), run) : run();
  }

  draw(picture: Picture): Promise<Drawing> {
    return this.#interpreters.painter.draw(picture, this.#options.cacheFolder);
  }

  close(): void {
    if (!this.#isShared) this.#interpreters.close();
  }
}
