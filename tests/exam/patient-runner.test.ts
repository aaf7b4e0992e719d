import { expect, test } from "vitest";
import { patient } from "../../src/exam/patient-runner.ts";
import type { Failure, Job } from "../../src/runtime/job.ts";

test.each<[Failure["kind"], number]>([
  ["timeout", 2],
  ["error", 1],
])("a job that ends in a %s is run %i times", async (kind, times) => {
  let runs = 0;
  const runner = patient({ run: async () => ({ ok: false, kind, message: `run ${++runs}` }) });
  expect(await runner.run({} as Job)).toMatchObject({ kind, message: `run ${times}` });
});
