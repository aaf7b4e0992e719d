import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { nativeCommand } from "../../../../src/hosts/node/runtime/native-command.ts";
import { folderWith } from "../../../support/cli.ts";

const programs = ["WindowsApps/python", "Windows/py", "own/python", "own/Rscript"];
const versions = ["4.9.1", "4.10.0", "3.6.3"].map((version) => `Program Files/R/R-${version}/bin/Rscript`);
const disk = folderWith(Object.fromEntries([...programs, ...versions].map((name) => [`${name}.exe`, ""])));

function onWindows(language, ...folders) {
  const PATH = folders.map((folder) => join(disk, folder)).join(delimiter);
  return nativeCommand(language, { PATH, ProgramFiles: join(disk, "Program Files") }, "win32");
}

test("on Windows, Python's launcher comes before the link to the Store", () => {
  expect(onWindows("python", "WindowsApps", "Windows")).toBe("py");
  expect(onWindows("python", "Windows", "own")).toBe("python");
});

test("on Windows, the newest R is found though it is not on the PATH", () => {
  expect(onWindows("r", "Windows")).toBe(join(disk, "Program Files/R/R-4.10.0/bin/Rscript.exe"));
  expect(onWindows("r", "own")).toBe("Rscript");
});
