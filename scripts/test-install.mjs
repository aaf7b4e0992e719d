// The tests of psetgen as it is installed: from a tarball, on Node 24, and on Windows' Node under Wine.
import { missingTools } from "./tools.mjs";

process.argv.splice(2, 0, "--mode", "install");
await import("./test.mjs");
if (missingTools().length > 0) {
  console.error(
    `Skipped: the tests that need ${missingTools().join(", ")}. "node scripts/tools.mjs" installs them.`,
  );
}
