import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll } from "vitest";
import { startServer } from "../../../src/hosts/node/file-server.ts";
import { nativeCommand } from "../../../src/hosts/node/runtime/native-command.ts";
import { R_SERIES } from "../../../src/runtime/packages/r/ecosystem.ts";
import { folderWith } from "../../support/cli.ts";

export function zip(files) {
  const entries = Object.entries(files).map(([name, data]) => [name, data.buffer ? data : strToU8(data)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2020-01-01" });
}

/** A pure wheel, by its file name. Its module has the variable `version`. */
export function wheel(name, version, { requires = [], module = name, code = "" } = {}) {
  const info = `${name}-${version}.dist-info`;
  const fields = [
    `Name: ${name}`,
    `Version: ${version}`,
    ...requires.map((text) => `Requires-Dist: ${text}`),
  ];
  return {
    [`${name}-${version}-py3-none-any.whl`]: zip({
      [`${module}/__init__.py`]: `version = "${version}"\n${code}`,
      [`${info}/METADATA`]: `Metadata-Version: 2.1\n${fields.join("\n")}\n\nRequires-Dist: only-prose\n`,
      [`${info}/WHEEL`]: "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
      [`${info}/RECORD`]: "",
    }),
  };
}

export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, data]) => [`${folder}/${name}`, data]));
}

const servers = [];
afterAll(() => {
  for (const server of servers) server.close();
});

/** A site on the loopback interface. `files` may be changed while it runs. */
export async function mirror(files) {
  const requests = [];
  const server = await startServer((path) => {
    requests.push(path);
    const content = files[path.slice(1)];
    return content && { name: path.endsWith("/") ? ".html" : path, content };
  });
  servers.push(server);
  return { ...server, requests, files };
}

/** The pages of a package index that has these wheels. */
export function indexOf(wheels) {
  const pages = {};
  for (const file of Object.keys(wheels)) {
    const page = `${file.split("-")[0].replaceAll("_", "-")}/`;
    pages[page] = `${pages[page] ?? "<!doctype html>"}<a href="../${file}">${file}</a>`;
  }
  return { ...wheels, ...pages };
}

/** Two real binary packages, laid out as in webR's repository. `dice` imports `pips`. */
export function rRepository() {
  const description = (name, more = "") => `Package: ${name}\nVersion: 1.2-3\n${more}`;
  const folder = folderWith({
    "pips/DESCRIPTION": description("pips"),
    "pips/NAMESPACE": "export(most)",
    "pips/R/code.R": "most <- function() 6",
    "dice/DESCRIPTION": description("dice", "Depends: R (>= 3.5)\nImports: stats,\n    pips (>= 1.2)\n"),
    "dice/NAMESPACE": "export(roll)\nimportFrom(pips, most)",
    "dice/R/code.R": "roll <- function(n) sample(most(), n, TRUE)",
    "build.R": `dir.create("lib"); names <- c("pips", "dice")
      install.packages(names, "lib", repos = NULL, type = "source", INSTALL_opts = "--no-test-load --no-help --no-byte-compile")
      setwd("lib"); for (name in names) tar(paste0(name, ".tgz"), name, "gzip", tar = "internal")`,
  });
  execFileSync(nativeCommand("r"), ["build.R"], { cwd: folder, stdio: "pipe" });
  return under(`bin/emscripten/contrib/${R_SERIES}`, {
    PACKAGES: `${description("dice")}\n${description("pips")}`,
    "dice_1.2-3.tgz": readFileSync(join(folder, "lib/dice.tgz")),
    "pips_1.2-3.tgz": readFileSync(join(folder, "lib/pips.tgz")),
  });
}

export function exercise(code, { language = "python", packages = [] } = {}) {
  return `---\npackages: ${JSON.stringify(packages)}\n---\n\`\`\`${language} generate\n${code}\n\`\`\`\nIt is #< x >#.\n`;
}
