// Real wheels for tests. pip fetches them once, into a folder that git ignores.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { unzipSync, zipSync } from "fflate";
import { nativeCommand } from "../../src/hosts/node/runtime/native-command.ts";
import { readCatalogue } from "../../src/runtime/packages/python/distribution.ts";
import { platformsOf } from "../../src/runtime/packages/python/wheel.ts";

const CACHE = fileURLToPath(new URL("../../node_modules/.cache/psetgen-wheels", import.meta.url));

function download(requirement: string, platform: string) {
  const folder = join(CACHE, encodeURIComponent(`${requirement}-${platform}`));
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    const staging = mkdtempSync(join(CACHE, "staging-"));
    try {
      const target = [`--python-version=${readCatalogue().info.python}`, `--platform=${platform}`];
      const options = ["--quiet", "--no-deps", "--only-binary=:all:", ...target, `--dest=${staging}`];
      execFileSync(nativeCommand("python"), ["-m", "pip", "download", ...options, requirement], {
        stdio: "pipe",
      });
      renameSync(staging, folder);
    } catch (error) {
      // Another test file may have been quicker.
      if (!existsSync(folder)) throw error;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  const [file] = readdirSync(folder);
  return { file, bytes: readFileSync(join(folder, file)) };
}

/** Only Pyodide's distribution has MarkupSafe for wasm, but it works without its compiled part. */
function pureMarkupSafe(requirement: string) {
  const { file, bytes } = download(requirement, "manylinux2014_x86_64");
  const files = unzipSync(bytes, { filter: ({ name }) => !name.endsWith(".so") });
  return {
    file: `${file.split("-").slice(0, 2).join("-")}-py3-none-any.whl`,
    bytes: zipSync(files, { mtime: "2020-01-01" }),
  };
}

/** Files for `folderWith`: each wheel under `wheels/`. Dependencies must be named too. */
export function wheels(...requirements: string[]): Record<string, Uint8Array> {
  const [platform] = platformsOf(readCatalogue().info);
  return Object.fromEntries(
    requirements
      .map((text) => (/^markupsafe/i.test(text) ? pureMarkupSafe(text) : download(text, platform)))
      .map(({ file, bytes }) => [`wheels/${file}`, bytes]),
  );
}

export const SYMPY = ["sympy==1.14.0", "mpmath==1.3.0"];
export const FLASK = ["flask", "werkzeug", "jinja2", "markupsafe", "itsdangerous", "click", "blinker"];
