import type { Runner } from "../runtime/job.ts";

/**
 * Runs a job again when it ran out of time. Printing competes for the cores, and one stall, such as R's first
 * plot on a busy machine, should not end a run of hundreds of copies.
 */
export function patient(runner: Runner): Runner {
  return {
    async run(job) {
      const outcome = await runner.run(job);
      return !outcome.ok && outcome.kind === "timeout" ? runner.run(job) : outcome;
    },
  };
}
