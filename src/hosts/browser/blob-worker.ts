import { seal } from "./seal.ts";

/** Only a worker that starts from a blob inherits the page's Content Security Policy. */
export function blobWorker(url: string, type: WorkerType = "module", Base: typeof Worker = Worker): Worker {
  const address = JSON.stringify(new URL(url, location.href).href);
  const source = type === "module" ? `import ${address};` : `importScripts(${address});`;
  return new Base(URL.createObjectURL(new Blob([`(${seal})();`, source], { type: "text/javascript" })), {
    type,
  });
}
