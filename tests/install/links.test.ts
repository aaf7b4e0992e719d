import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli.ts";
import { ALL_DENIED, outsideFolder, throughJavaScript } from "../support/confinement.ts";
import { tool } from "../support/tools.ts";

const { folder, expectUntouched } = outsideFolder();

test(`psetgen that is installed through links confines too${tool("Node 24") ? ", on Node 24" : ""}`, () => {
  const home = folderWith({
    "course/exercises/try.md": `\`\`\`python generate\n${throughJavaScript(folder)}\n\`\`\`\n\nIt gave #< x >#.\n`,
    "course/exercises/sum.md": "```r generate\nx <- 1 + 1\n```\n\nIt gave #< x >#.\n",
  });
  const store = join(home, "store, é #1");
  for (const name of ["bin", "lib", "package.json"])
    cpSync(join(ROOT, name), join(store, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(store, "node_modules"), "junction");
  symlinkSync(store, join(home, "linked"), "junction");
  const show = (id) =>
    execFileSync(tool("Node 24") ?? process.execPath, [join(home, "linked/bin/psetgen.js"), "show", id], {
      cwd: join(home, "course"),
      encoding: "utf8",
    });
  expect(show("try").replaceAll("\\", "")).toContain(ALL_DENIED);
  expect(show("sum")).toContain("It gave 2.");
  expectUntouched();
});
