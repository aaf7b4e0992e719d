// Draws the copies of one run, and hands them to the printer as they come.
import type { Progress } from "../model/progress.ts";
import type { Runner } from "../runtime/job.ts";
import { type Change, changesFault } from "./changes.ts";
import { CopyDrawer } from "./draw.ts";
import type { CopyRecord } from "./manifest.ts";
import type { PrintPlan } from "./print-plan.ts";
import type { PrintQueue } from "./printing/print-queue.ts";

const SLOWNESS = 3;

/**
 * Runs a job again, with more time, when it ran out of time. Printing competes for the cores, and interpreters of a
 * short run are not optimised. Neither should fail a generator that `check` has passed.
 */
export function withMoreTime(runner: Runner): Runner {
  const draw = runner.draw?.bind(runner);
  return {
    draw: draw && ((picture) => draw({ ...picture, timeLimit: picture.timeLimit * SLOWNESS })),
    async run(job) {
      const outcome = await runner.run(job);
      if (outcome.ok || outcome.kind !== "timeout") return outcome;
      return runner.run({ ...job, timeLimit: job.timeLimit * SLOWNESS });
    },
  };
}

/** Gives the records of all the copies that were drawn, by id. */
export async function drawClass(
  plan: PrintPlan,
  runner: Runner,
  queue: PrintQueue,
  progress: Progress,
): Promise<Map<string, CopyRecord>> {
  const earlier = new Map(plan.earlier.map((record) => [record.id, record]));
  const records = new Map<string, CopyRecord>();
  const changes: Change[] = [];
  for await (const { copy, record: after } of new CopyDrawer(plan, withMoreTime(runner)).copiesFor(
    plan.toDraw,
  )) {
    const before = earlier.get(after.id);
    if (before && before.fingerprint !== after.fingerprint && !plan.force) changes.push({ before, after });
    if (changes.length === 0) queue.add(copy);
    records.set(after.id, after);
    progress(changes.length === 0 ? "Drawing" : "Comparing", records.size, plan.toDraw.length);
    // Copies with no generator would otherwise keep the printer and signals waiting.
    await new Promise((resume) => setTimeout(resume));
  }
  if (changes.length > 0) throw changesFault(changes, plan.destination.folder);
  return records;
}
