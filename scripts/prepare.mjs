// npm runs this before it packs, and when it installs from a git URL.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { compileIfStale, ROOT } from "./compile.mjs";
import { stop, succeeds } from "./setup.mjs";

await compileIfStale();
const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
if (!succeeds(process.execPath, [tsc, "-p", "tsconfig.api.json"]))
  stop("The API's types could not be written.");

// Each answer type adds itself to `Answer` in its definition, which no other declaration imports.
const types = join(ROOT, "lib", "types", "src");
const definitions = glob.sync("exercise/answers/*/definition.d.ts", { cwd: types }).sort();
appendFileSync(
  join(types, "index.d.ts"),
  definitions.map((file) => `import "./${file.replace(".d.ts", ".ts")}";\n`).join(""),
);
