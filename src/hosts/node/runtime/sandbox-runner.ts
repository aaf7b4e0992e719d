import { type Exercise, withIncludes } from "../../../model/exercise.ts";
import type { ArchivesFor, Job, Outcome, Runner } from "../../../runtime/job.ts";
import type { SandboxPage } from "../../browser/sandbox-page.entry.ts";

async function start(exercises: Exercise[], archivesFor: ArchivesFor | undefined) {
  const [{ hostRuntimes }, { openSandbox }] = await Promise.all([
    import("./hosted.ts"),
    import("./sandbox.ts"),
  ]);
  const { hosting, files } = await hostRuntimes(exercises.flatMap(withIncludes), archivesFor);
  return { hosting, sandbox: await openSandbox(["sandbox-page.ts"], files) };
}

/** Runs jobs that carry a student's text, in the workers of a headless browser. It starts with the first job. */
export class SandboxRunner implements Runner {
  /** Why the browser did not start. */
  failure: unknown;
  readonly #start: () => ReturnType<typeof start>;
  #open: ReturnType<typeof start> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(exercises: Exercise[], archivesFor: ArchivesFor | undefined) {
    this.#start = () => start(exercises, archivesFor);
  }

  /** One at a time, so that a job that crashes the page takes no other with it. */
  run(job: Job): Promise<Outcome> {
    const outcome = this.#queue.then(() => this.#run(job));
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  async close(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    await (await open?.catch(() => undefined))?.sandbox.close();
  }

  async #run(job: Job): Promise<Outcome> {
    this.#open ??= this.#start();
    const { hosting, sandbox } = await this.#open.catch((error) => {
      this.failure = error;
      throw error;
    });
    try {
      const call = JSON.stringify([hosting, job]);
      return JSON.parse(
        await sandbox.page.evaluate((json) => (globalThis as unknown as SandboxPage).run(json), call),
      );
    } catch (error) {
      await this.close();
      throw error;
    }
  }
}
