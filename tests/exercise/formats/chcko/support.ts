import { readFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { folderWith, ROOT } from "../../../support/cli.ts";
import { SYMPY, wheels } from "../../../support/wheels.ts";

export const PACKAGE = join(ROOT, "tests/fixtures/chcko");

/** A course with the fixture's items that match `pattern`, and the wheels that they need. */
export function courseWith(pattern: string, more: Record<string, string | Uint8Array> = {}) {
  const names = glob.sync(`chcko/${pattern}`, { cwd: PACKAGE });
  return folderWith({
    ...Object.fromEntries(names.map((name) => [`exercises/${name}`, readFileSync(join(PACKAGE, name))])),
    ...wheels("bottle", "docutils", ...SYMPY),
    ...more,
  });
}
