import { expect, test } from "vitest";
import { withMoreTime } from "../../src/exam/draw-class.ts";
import type { Failure, Job } from "../../src/runtime/job.ts";

test.each<[Failure["kind"], string]>([
  ["timeout", "run 2, for 30 s"],
  ["error", "run 1, for 10 s"],
])("a job that ends in a %s reports its %s", async (kind, message) => {
  let runs = 0;
  const runner = withMoreTime({
    run: async ({ timeLimit }) => ({ ok: false, kind, message: `run ${++runs}, for ${timeLimit} s` }),
  });
  expect(await runner.run({ timeLimit: 10 } as Job)).toMatchObject({ kind, message });
});
