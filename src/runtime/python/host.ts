// The inside of a Python worker, in Node and in the browser.
import type { loadPyodide, PyodideAPI } from "pyodide";
import { messageOf } from "../../model/fault.ts";
import type { Archive, GlueRequest } from "../job.ts";
import { PYTHON_GLUE } from "./glue.ts";
import { installArchive } from "./internals.ts";

export type HostCall =
  | { type: "start"; indexUrl: string }
  | { type: "install"; archives: Archive[] }
  | { type: "send"; request: GlueRequest };

export type HostReply = { text: string } | { error: string };

export interface HostEffects {
  load(indexUrl: string): Promise<typeof loadPyodide>;
  readBytes(location: string): Promise<Uint8Array>;
}

const GLUE_FOLDER = "/lib/psetgen";
const SIGINT = 2;

export function pyodideHost(effects: HostEffects): (call: HostCall) => Promise<HostReply> {
  let pyodide: PyodideAPI;
  let handle: (request: string) => string;
  let deadline = Number.POSITIVE_INFINITY;
  const realNow = Date.now;

  async function start(indexURL: string): Promise<void> {
    const ignore = () => {};
    pyodide = await (await effects.load(indexURL))({
      indexURL,
      env: { PYTHONHASHSEED: "0", PYTHONPATH: GLUE_FOLDER, HOME: "/home/pyodide", TZ: "UTC" },
      // What `import js` gives. Some libraries import it in any case.
      jsglobals: Object.create(null),
      stdin: () => null,
      stdout: ignore,
      stderr: ignore,
    });
    pyodide.FS.mount = () => {
      throw new Error("a generator cannot mount a folder");
    };
    for (const name of ["psetgen", "psetgen_glue"]) pyodide.FS.mkdirTree(`${GLUE_FOLDER}/${name}`);
    for (const [path, text] of Object.entries(PYTHON_GLUE))
      pyodide.FS.writeFile(`${GLUE_FOLDER}/${path}`, text);
    handle = pyodide.runPython(
      `import sys; sys.path_importer_cache.clear(); from psetgen_glue.run import handle; handle`,
    );
    // Python polls this cell. A getter stops endless loops without a SharedArrayBuffer.
    const interrupts = {
      get 0() {
        if (realNow() < deadline) return 0;
        deadline = Number.POSITIVE_INFINITY;
        return SIGINT;
      },
      set 0(_: number) {},
    };
    pyodide.setInterruptBuffer(interrupts as unknown as Int32Array);
  }

  async function install(archives: Archive[]): Promise<void> {
    // Pyodide's own loader hides failed downloads, so the bytes are fetched here.
    const contents = await Promise.all(archives.map(({ location }) => effects.readBytes(location)));
    for (const [index, { name, location }] of archives.entries()) {
      await installArchive(pyodide, location, contents[index] as Uint8Array).catch((error) => {
        throw new Error(`the package "${name}" does not load: ${messageOf(error).trim().split("\n").at(-1)}`);
      });
    }
  }

  function send(request: GlueRequest): string {
    deadline = realNow() + request.timeLimit * 1000;
    const shift = (request.clockShift ?? 0) * 1000;
    Date.now = () => realNow() + shift;
    try {
      return handle(JSON.stringify(request));
    } finally {
      deadline = Number.POSITIVE_INFINITY;
      Date.now = realNow;
    }
  }

  return async (call) => {
    try {
      if (call.type === "send") return { text: send(call.request) };
      await (call.type === "start" ? start(call.indexUrl) : install(call.archives));
      return { text: "" };
    } catch (error) {
      return { error: messageOf(error) };
    }
  };
}
