// Starts webR's build of R in this worker. webR's own worker cannot give a program a real standard input.
import { gunzipSync } from "fflate";
import { fetchBytes } from "../../../hosts/browser/fetch-bytes.ts";
import { imageOf } from "../../r/image.ts";
import { rLiteral } from "../../r-literal.ts";
import glue from "../r/machine.R?raw";
import type { FileSystem, Interpreter } from "./emscripten.ts";
import type { Setup } from "./protocol.ts";

const ARGUMENTS = ["R", "--no-echo", "--no-save", "--no-restore"];
const ENVIRONMENT = { R_HOME: "/usr/lib/R", R_ENABLE_JIT: "0", HOME: "/home/web_user", TZ: "UTC", WEBR: "1" };

/** The variables that `R.js` declares. They are no public API, so tests/runtime/internals.test.ts holds them. */
interface Globals {
  FS: FileSystem;
  ENV: object;
  HEAPU8: Uint8Array;
  LDSO: { loadedLibsByName: object };
  stackSave(): number;
  stackRestore(pointer: number): void;
  stringToNewUTF8(text: string): number;
  getValue(pointer: number, type: string): number;
  setValue(pointer: number, value: number, type: string): void;
  Module: {
    createLazyFilesystem(): void;
    _malloc(bytes: number): number;
    _Rf_initialize_R(count: number, strings: number): void;
    _setup_Rmainloop(): void;
    _R_ParseEvalString(source: number, environment: number): void;
    _R_Interactive: number;
    _R_GlobalEnv: number;
  };
}

const r = globalThis as unknown as Globals;

function downloadNow(url: string): Uint8Array {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  request.send();
  return new Uint8Array(request.response);
}

function mount(bytes: Uint8Array, metadata: object, path: string): void {
  r.FS.mkdirTree(path);
  r.FS.mount(
    r.FS.filesystems.WORKERFS,
    { packages: [{ metadata, blob: new Blob([bytes as BlobPart]) }] },
    path,
  );
}

/** R asks for these archives of its rarely used files when it first opens one. */
function mountImageUrl(url: string, path: string): void {
  const stem = url.replace(/\.data(\.gz)?$/, "");
  const metadata = JSON.parse(new TextDecoder().decode(downloadNow(`${stem}.js.metadata`)));
  mount(gunzipSync(downloadNow(`${stem}.data.gz`)), metadata, path);
}

async function loadModule(url: string): Promise<void> {
  const source = new TextDecoder().decode(await fetchBytes(`${url}R.js`));
  const ignore = () => 0;
  await new Promise((onRuntimeInitialized, onAbort) => {
    const preRun = () => {
      r.Module.createLazyFilesystem();
      r.FS.mkdirTree(ENVIRONMENT.HOME);
      Object.assign(r.ENV, ENVIRONMENT);
    };
    const Module = {
      ...{ noInitialRun: true, noExitRuntime: true, noImageDecoding: true, noWasmDecoding: true },
      ...{ preRun: [preRun], onRuntimeInitialized, onAbort, mountImageUrl, print: ignore, printErr: ignore },
      locateFile: (path: string) => url + path,
      webr: { readConsole: ignore, handleEvents: ignore, setPrompt: ignore, dataViewer: ignore },
    };
    Object.assign(globalThis, { Module });
    // biome-ignore lint/security/noGlobalEval: R.js is a classic script, which a module worker cannot import
    globalThis.eval(source);
  });
}

function evaluate(source: string): void {
  r.Module._R_ParseEvalString(r.stringToNewUTF8(source), r.getValue(r.Module._R_GlobalEnv, "*"));
}

export async function startR({ url, archives }: Setup): Promise<Interpreter> {
  const images = archives.map((archive) => fetchBytes(archive).then(imageOf));
  const [, ...packages] = await Promise.all([loadModule(url), ...images]);
  const strings = r.Module._malloc(4 * ARGUMENTS.length);
  for (const [index, text] of ARGUMENTS.entries())
    r.setValue(strings + 4 * index, r.stringToNewUTF8(text), "*");
  r.Module._Rf_initialize_R(ARGUMENTS.length, strings);
  r.Module._setup_Rmainloop();
  r.setValue(r.Module._R_Interactive, 0, "i8");
  evaluate(glue);
  r.FS.mkdirTree("/run");
  for (const { name, tar, metadata } of packages)
    mount(tar, metadata, `${ENVIRONMENT.R_HOME}/library/${name}`);
  return {
    fs: r.FS,
    memory: () => r.HEAPU8,
    countLibraries: () => Object.keys(r.LDSO.loadedLibsByName).length,
    stackSave: r.stackSave,
    stackRestore: r.stackRestore,
    call(entry, request) {
      r.FS.writeFile("/run/request.R", rLiteral(request));
      evaluate(`getOption("psetgen.machine")$${entry}()`);
    },
  };
}
