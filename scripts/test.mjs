// Sets up what the tests compare with, and runs them. Arguments go to Vitest.
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { ROOT } from "./compile.mjs";
import { PYTHON_FOLDER, setUpPython } from "./python.mjs";
import { aptInstall, setUp, stop, succeeds } from "./setup.mjs";

const SYSTEM_TOOLS = [
  { packages: ["r-base-core", "r-cran-jsonlite"], probe: ["Rscript", ["-e", "library(jsonlite)"]] },
  { packages: ["gcc", "libc6-dev"], probe: ["cc", ["--version"]] },
  { packages: ["poppler-utils"], probe: ["pdftoppm", ["-v"]] },
  { packages: ["procps"], probe: ["ps", ["-A"]] },
];

await setUp();
setUpPython(["numpy", "scipy", "pandas", "sympy", "matplotlib"]);
const missing = SYSTEM_TOOLS.filter(({ probe }) => !succeeds(...probe, { isQuiet: true })).flatMap(
  ({ packages }) => packages,
);
if (missing.length > 0 && !aptInstall(missing))
  stop(`The tests need these, as Debian names them: ${missing.join(" ")}`);

const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
const env = { ...process.env, PATH: PYTHON_FOLDER + delimiter + process.env.PATH };
const { status } = spawnSync(process.execPath, [vitest, "run", ...process.argv.slice(2)], {
  cwd: ROOT,
  stdio: "inherit",
  env,
});
process.exitCode = status ?? 1;
