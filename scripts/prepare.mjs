// npm runs this before it packs, and when it installs from a git URL.
import { join } from "node:path";
import { compileIfStale, ROOT } from "./compile.mjs";
import { stop, succeeds } from "./setup.mjs";

await compileIfStale();
const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
if (!succeeds(process.execPath, [tsc, "-p", "tsconfig.api.json"]))
  stop("The API's types could not be written.");
