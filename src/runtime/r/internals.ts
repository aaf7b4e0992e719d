// All that psetgen uses of webR's worker beyond its public API. tests/runtime/internals.test.ts holds it to the pinned version.
import type { WebR } from "webr";

/** webR starts its worker by itself, and has no option for it. While `create` runs, `start` does so instead. */
export function withWorker(start: (location: string) => object, create: () => WebR): WebR {
  const Original = globalThis.Worker;
  globalThis.Worker = new Proxy(Original, { construct: (_, [location]) => start(location) });
  try {
    return create();
  } finally {
    globalThis.Worker = Original;
  }
}

interface WebRModule {
  FS: {
    readFile(path: string): Uint8Array;
    mount(type: unknown, ...rest: unknown[]): unknown;
    filesystems: { WORKERFS: unknown };
  };
  webr: { channel: { write(message: unknown): void }; evalJs(code: number): number };
  UTF8ToString(address: number): string;
  allocateUTF8(text: string): number;
}

/** Leaves R no way to mount a folder, and lets `webr::eval_js` take only the glue's commands, as JSON. */
export function restrictWorker(module: WebRModule): void {
  // This function's text is run in webR's worker, so it refers to nothing outside itself.
  const { FS, webr } = module;
  const { mount } = FS;
  FS.mount = (type, ...rest) => {
    if (type !== FS.filesystems.WORKERFS) throw new Error("a generator cannot mount a folder");
    return mount(type, ...rest);
  };

  const commands: Record<string, (first: string, rest: string[]) => unknown> = {
    post(name, [path = ""]) {
      webr.channel.write({ type: "psetgen", data: [name, FS.readFile(path)] });
      return 0;
    },
    /** As R's `order`. */
    order(locale, texts) {
      const { compare } = new Intl.Collator(locale);
      return texts
        .map((_, index) => index + 1)
        .sort((a, b) => compare(texts[a - 1] ?? "", texts[b - 1] ?? ""));
    },
  };
  let request = "";
  const obey = () => {
    const name = /^\["(\w+)"/.exec(request)?.[1] ?? "";
    if (!Object.hasOwn(commands, name)) throw new Error("a generator cannot run JavaScript");
    const [, first, ...rest] = JSON.parse(request);
    return commands[name]?.(first, rest);
  };
  // Only webR's own function can turn a value or an error into one of R's.
  const { evalJs } = webr;
  const callOfObey = module.allocateUTF8("psetgenObey()");
  Object.assign(globalThis, { psetgenObey: obey });
  webr.evalJs = (code) => {
    request = module.UTF8ToString(code);
    return evalJs(callOfObey);
  };
}
