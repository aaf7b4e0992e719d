import type { PyodideAPI } from "pyodide";
import { fetchBytes } from "../../../hosts/browser/fetch-bytes.ts";
import { pyodideLoader } from "../../../hosts/browser/pyodide-loader.ts";
import { installArchive, moduleOf, snapshotOf, snapshotOptions } from "../../python/internals.ts";
import { encodeTexts } from "../file-text.ts";
import { CHECKS_GLUE } from "../glue.ts";
import { writeTree } from "./disk.ts";
import type { FileSystem, Interpreter } from "./emscripten.ts";
import type { Setup } from "./protocol.ts";

const GLUE_FOLDER = "/lib/psetgen";

async function load(url: string, snapshot?: Uint8Array): Promise<PyodideAPI> {
  const loadPyodide = await pyodideLoader(url);
  const pyodide = await loadPyodide({
    indexURL: url,
    env: { PYTHONHASHSEED: "0", PYTHONPATH: GLUE_FOLDER, HOME: "/home/pyodide" },
    jsglobals: Object.create(null),
    ...snapshotOptions(snapshot),
  });
  writeTree(pyodide.FS as unknown as FileSystem, GLUE_FOLDER, encodeTexts(CHECKS_GLUE));
  return pyodide;
}

/** Python takes seconds to start, and a tenth of that to start from its saved memory. */
export async function makeSnapshot(url: string): Promise<Uint8Array> {
  const pyodide = await load(url);
  pyodide.runPython("import sys; sys.path_importer_cache.clear(); import psetgen_machine, check50._main");
  return snapshotOf(pyodide);
}

export async function startPython({ url, snapshot, archives }: Setup): Promise<Interpreter> {
  const [pyodide, ...wheels] = await Promise.all([load(url, snapshot), ...archives.map(fetchBytes)]);
  for (const [index, wheel] of wheels.entries()) await installArchive(pyodide, archives[index] ?? "", wheel);
  const fs = pyodide.FS as unknown as FileSystem;
  const { run, ...module } = moduleOf(pyodide);
  return {
    ...module,
    fs,
    call(entry, request) {
      fs.writeFile("/run/request.json", JSON.stringify(request));
      run(`psetgen_machine.${entry}()`);
    },
  };
}
