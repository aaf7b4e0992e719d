import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import type { Language } from "../../../model/exercise.ts";
import { Crash, type Interpreter } from "../../../runtime/job.ts";
import type { HostCall } from "../../../runtime/python/host.ts";
import { startPyodide } from "../../../runtime/python/pyodide.ts";
import { withWorker } from "../../../runtime/r/internals.ts";
import { startWebR } from "../../../runtime/r/webr.ts";
import { PACKAGE_ROOT } from "../package-root.ts";
import { runtimeFolder, startConfined } from "./confinement/parent.ts";
import type { PythonMessage } from "./python.process.ts";

type OnEnd = (reason: string) => void;

function withContents(call: HostCall): PythonMessage {
  const archives = call.type === "install" ? call.archives : [];
  return {
    call,
    contents: Object.fromEntries(archives.map(({ location }) => [location, readFileSync(location)])),
  };
}

function startPython(v8Flags: string[], onEnd: OnEnd): Promise<Interpreter> {
  const folder = runtimeFolder("pyodide");
  return startPyodide(folder + sep, (onMessage) => {
    const { post, terminate } = startConfined("python", folder, v8Flags, { onMessage, onEnd });
    return { post: (call) => post(withContents(call)), terminate };
  });
}

/** What webR takes for its worker. */
function confinedWorker(v8Flags: string[], onEnd: OnEnd): object {
  const worker = new EventEmitter();
  const { post, terminate } = startConfined<{ type: string; data?: { type: string } }>(
    "webr",
    runtimeFolder("webr"),
    v8Flags,
    {
      onMessage(message) {
        if (message.type !== "system") worker.emit("message", message);
        // With its other system messages, R could have this process start threads and open sockets.
        else if (message.data?.type === "close") terminate();
      },
      onEnd,
    },
  );
  return Object.assign(worker, { postMessage: post, terminate });
}

function startR(v8Flags: string[], onEnd: OnEnd): Promise<Interpreter> {
  const { WebR }: typeof import("webr") = createRequire(join(PACKAGE_ROOT, "package.json"))("webr");
  silenceChannelNotice();
  const baseUrl = join(runtimeFolder("webr"), "dist") + sep;
  return startWebR({
    create: (options) =>
      withWorker(
        () => confinedWorker(v8Flags, onEnd),
        () => new WebR({ ...options, baseUrl }),
      ),
    readBytes: (path) => readFile(path),
  });
}

let isSilenced = false;

/** webR warns at every start that nested prompts do not work, and has no setting for it. */
function silenceChannelNotice(): void {
  if (isSilenced) return;
  isSilenced = true;
  const warn = console.warn;
  console.warn = (...items: unknown[]) => {
    if (!String(items[0]).startsWith("WebR is using")) warn(...items);
  };
}

/** When the process ends, whatever waits for it fails. */
export async function startWasm(language: Language, v8Flags: string[]): Promise<Interpreter> {
  const waiting = new Set<(error: Error) => void>();
  let ending: Crash | undefined;
  const whileAlive = <T>(work: Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      if (ending) reject(ending);
      waiting.add(reject);
      work.then(resolve, reject).finally(() => waiting.delete(reject));
    });
  const onEnd = (reason: string) => {
    ending ??= new Crash(reason);
    for (const reject of waiting) reject(ending);
  };
  const interpreter = await whileAlive((language === "python" ? startPython : startR)(v8Flags, onEnd));
  return {
    ...interpreter,
    install: (archives) => whileAlive(interpreter.install(archives)),
    send: (request) => whileAlive(interpreter.send(request)),
  };
}
