// Draws the copies of one run, and hands them to the printer as they come.

import { setImmediate } from "node:timers/promises";
import { join } from "pathe";
import { withRunner } from "../hosts/node/course-runner.ts";
import { tuneV8For } from "../hosts/node/runtime/short-run.ts";
import { planAssessment } from "../model/assessment.ts";
import type { Progress } from "../model/progress.ts";
import { type Change, changesFault } from "./changes.ts";
import { CopyDrawer } from "./draw.ts";
import { type CopyRecord, MANIFEST_FILE } from "./manifest.ts";
import type { Order, Request } from "./order.ts";
import { patient } from "./patient-runner.ts";
import type { PrintQueue } from "./printing/print-queue.ts";

/** Gives the records of all the copies that were drawn, by id. */
export async function drawClass(
  { course, assessment, engine, force, destination }: Request,
  order: Order,
  queue: PrintQueue,
  progress: Progress,
): Promise<Map<string, CopyRecord>> {
  const earlier = new Map(order.earlier.map((record) => [record.id, record]));
  const records = new Map<string, CopyRecord>();
  const changes: Change[] = [];
  const expectedJobs = order.toDraw.length * planAssessment(assessment, order.exam.secret, "").length;
  tuneV8For(expectedJobs);
  await withRunner(course, { engine, cache: false, expectedJobs }, async (runner) => {
    const drawer = new CopyDrawer(order, patient(runner));
    for await (const { copy, record: after } of drawer.copiesFor(order.toDraw)) {
      const before = earlier.get(after.id);
      if (before && before.fingerprint !== after.fingerprint && !force) changes.push({ before, after });
      if (changes.length === 0) queue.add(copy);
      records.set(after.id, after);
      progress(changes.length === 0 ? "Drawing" : "Comparing", records.size, order.toDraw.length);
      // Copies with no generator would otherwise keep the printer and signals waiting.
      await setImmediate();
    }
  });
  if (changes.length > 0) throw changesFault(changes, join(destination.folder, MANIFEST_FILE));
  return records;
}
