import { type HostCall, pyodideHost } from "../../runtime/python/host.ts";
import { fetchBytes } from "./fetch-bytes.ts";
import { pyodideLoader } from "./pyodide-loader.ts";

const answer = pyodideHost({
  load: pyodideLoader,
  readBytes: fetchBytes,
});

addEventListener("message", async (event: MessageEvent<HostCall>) => postMessage(await answer(event.data)));
