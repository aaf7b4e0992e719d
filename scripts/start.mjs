// From a fresh clone to a site, a printed exam and the studio.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./compile.mjs";
import { setUp } from "./setup.mjs";

function psetgen(...args) {
  const { status } = spawnSync(process.execPath, [join(ROOT, "bin", "psetgen.js"), ...args], {
    cwd: ROOT,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}

await setUp();
psetgen("build");
// The sample is in nobody's hands, so it may follow the exercises when they change.
psetgen("exam", "midterm", "--copies", "3", "--force");
if (process.stdout.isTTY && process.stdin.isTTY) psetgen("studio");
else console.log('To go on in the browser, run "npx psetgen studio".');
