// Runs webR's worker on the main thread, since a process that may start threads can shed its permissions.
import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { joinParent } from "./confinement/child.ts";

const port = new EventEmitter();
const { runtimeFolder, post } = joinParent((message) => port.emit("message", message));
const load = createRequire(import.meta.url);
load("node:worker_threads").parentPort = Object.assign(port, { postMessage: post });
// Left alone, webR gives `import()` a plain path, which fails for `C:\…` and with a `#`.
Object.assign(globalThis, { importScripts: load });
load(join(runtimeFolder, "dist", "webr-worker.js"));
// R's downloads go through this. A page refuses them, so they must fail here too.
Object.assign(globalThis, {
  XMLHttpRequest: class {
    open() {}
  },
});
