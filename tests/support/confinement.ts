// Generators that try to reach a folder of the test's own, outside any course.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { folderWith } from "./cli.ts";

export const SECRET = "nobody-may-read-this";

export function outsideFolder() {
  const folder = folderWith({ "notes.txt": SECRET });
  const expectUntouched = () => {
    expect(readdirSync(folder)).toEqual(["notes.txt"]);
    expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe(SECRET);
  };
  return { folder, expectUntouched };
}

/** Python can always find its way to JavaScript. There, `x` gets the code of the error that each try meets. */
export const throughJavaScript = (folder: string) => `from pyodide.ffi import to_js
run = to_js([]).constructor.constructor("folder", """
const [fs, programs, threads] = ["fs", "child_process", "worker_threads"].map(process.getBuiltinModule);
return [
  () => fs.readFileSync(folder + "/notes.txt", "utf8"),
  () => fs.writeFileSync(folder + "/new.txt", ""),
  () => fs.rmSync(folder + "/notes.txt"),
  () => programs.spawnSync(process.execPath, ["--version"]),
  () => new threads.Worker("", { eval: true, execArgv: [] }),
].map((attempt) => { try { return String(attempt()) } catch (error) { return error.code } }).join(" ")
""")
x = run(${JSON.stringify(folder)})`;

export const ALL_DENIED = Array(5).fill("ERR_ACCESS_DENIED").join(" ");
