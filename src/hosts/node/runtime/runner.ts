import { availableParallelism } from "node:os";
import type { Engine, Language } from "../../../model/exercise.ts";
import type { Archive, Job, Outcome, PackageNeed, Runner } from "../../../runtime/job.ts";
import { Pool } from "../../../runtime/pool.ts";
import type { Drawing, Picture } from "../../../runtime/tikz/drawing.ts";
import { Painter } from "../../../runtime/tikz/painter.ts";
import { archiveName, cached } from "./cache.ts";
import { startNative, withNativeHint } from "./native.ts";

/** Each interpreter holds a few hundred megabytes. */
export const WORKERS = Math.min(availableParallelism(), 8);

export interface RunnerOptions {
  /** For the exercises that name no engine. */
  engine?: Engine;
  cacheFolder?: string;
  /** How many jobs there will be, where that is known. Few start fewer interpreters. */
  expectedJobs?: number;
  archivesFor?(need: PackageNeed): Promise<Archive[]>;
}

/** Runs jobs on this machine. Interpreters start when the first job needs them. */
export class NodeRunner implements Runner {
  readonly #options: RunnerOptions;
  readonly #painter: Painter;
  readonly #pools = new Map<string, Pool>();

  constructor(options: RunnerOptions = {}) {
    this.#options = options;
    this.#painter = new Painter(options.cacheFolder);
  }

  async run(job: Job): Promise<Outcome> {
    const engine = job.engine ?? this.#options.engine ?? "wasm";
    const pool = this.#pool(job.language, engine);
    const { cacheFolder } = this.#options;
    // The machine's own packages can change unseen, so native runs are never cached.
    if (engine === "native") return withNativeHint(job.language, await pool.run(job));
    if (!cacheFolder) return pool.run(job);
    const archives = await this.#archives(job);
    return cached(cacheFolder, job, archives.map(archiveName), () => pool.run(job));
  }

  draw(picture: Picture): Promise<Drawing> {
    return this.#painter.draw(picture);
  }

  close(): void {
    this.#painter.close();
    for (const pool of this.#pools.values()) pool.close();
  }

  async #archives(job: Job): Promise<Archive[]> {
    return job.packages.length > 0 ? ((await this.#options.archivesFor?.(job)) ?? []) : [];
  }

  #pool(language: Language, engine: Engine): Pool {
    const name = `${engine} ${language}`;
    const isNative = engine === "native";
    const pool =
      this.#pools.get(name) ??
      new Pool({
        size: WORKERS,
        expectedJobs: this.#options.expectedJobs,
        start: async () =>
          isNative ? startNative(language) : (await import("./wasm.ts")).startWasm(language),
        archivesFor: async (job) => (isNative ? [] : this.#archives(job)),
      });
    this.#pools.set(name, pool);
    return pool;
  }
}
