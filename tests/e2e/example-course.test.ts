import { expect, test } from "vitest";
import { folderWith, psetgen, ROOT } from "../support/cli.ts";

test("the example course passes check, with no warning", async () => {
  const { code, stdout, stderr } = await psetgen(ROOT, ["check", "--seeds", "25", "--json"], {
    PSETGEN_CACHE: folderWith(),
  });
  const { exercises } = JSON.parse(stdout);
  expect(exercises.filter(({ problems }) => problems.length > 0)).toEqual([]);
  expect(exercises.length).toBeGreaterThanOrEqual(20);
  expect(code, stderr).toBe(0);
}, 600_000);
