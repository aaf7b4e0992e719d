import type { Language } from "../../../model/exercise.ts";
import { PROGRAM_LIMITS } from "../limits.ts";

const WASM_PAGE_BYTES = 65536;

/** Beyond the storage and the new workers that `blobWorker` has taken away. */
const FORBIDDEN = [
  ...["fetch", "WebSocket", "WebSocketStream", "WebTransport", "EventSource", "FontFace", "importScripts"],
  ...["webkitRequestFileSystem", "webkitRequestFileSystemSync"],
  ...["webkitResolveLocalFileSystemURL", "webkitResolveLocalFileSystemSyncURL"],
  ...["Notification", "postMessage"],
];

/**
 * Python and R can both reach JavaScript, so this worker gives up all that a program must not have.
 * The page's content security policy keeps `import()`, and R's loading of its own files, to the site.
 */
export function confine(language: Language): void {
  const forbidden = language === "r" ? FORBIDDEN : [...FORBIDDEN, "XMLHttpRequest"];
  for (let owner: object | null = globalThis; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of forbidden) Reflect.deleteProperty(owner, name);
  }

  const grow = WebAssembly.Memory.prototype.grow;
  WebAssembly.Memory.prototype.grow = function (pages) {
    const bytes = this.buffer.byteLength + pages * WASM_PAGE_BYTES;
    if (bytes > PROGRAM_LIMITS.memoryBytes) throw new RangeError("out of memory");
    return grow.call(this, pages);
  };
}
