import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type HostCall, pyodideHost } from "../../../runtime/python/host.ts";
import { joinParent } from "./confinement/child.ts";

/** This process cannot read archives, so their bytes come with the call, by location. */
export interface PythonMessage {
  call: HostCall;
  contents: Record<string, Uint8Array>;
}

const { runtimeFolder, post } = joinParent<PythonMessage>(async (message) => {
  contents = message.contents;
  post(await answer(message.call));
});
let contents: PythonMessage["contents"] = {};

const answer = pyodideHost({
  load: async () => (await import(pathToFileURL(join(runtimeFolder, "pyodide.mjs")).href)).loadPyodide,
  readBytes: async (location) => new Uint8Array(contents[location] ?? []),
});
