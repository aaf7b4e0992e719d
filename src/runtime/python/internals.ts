// All that psetgen uses of Pyodide beyond its public API. tests/runtime/internals.test.ts holds it to the pinned version.
import type { PyodideAPI } from "pyodide";

interface Private {
  /** What `loadPackage` uses once it has the bytes. */
  _api: {
    install(bytes: Uint8Array, file: string, folder: string): Promise<void>;
    sitepackages: string;
    dsodir: string;
  };
  _module: {
    HEAPU8: Uint8Array;
    LDSO: { loadedLibsByName: object };
    stackSave(): number;
    stackRestore(pointer: number): void;
    stringToUTF8OnStack(text: string): number;
    _PyRun_SimpleString(source: number): number;
  };
}

/** Unpacks a wheel, or a `.zip` of shared libraries, and links what is compiled in it. */
export async function installArchive(
  pyodide: PyodideAPI,
  location: string,
  bytes: Uint8Array,
): Promise<void> {
  const installer = (pyodide as unknown as Private)._api;
  const file = location.split(/[\\/]/).at(-1) ?? location;
  await installer.install(bytes, file, file.endsWith(".zip") ? installer.dsodir : installer.sitepackages);
  pyodide.runPython("import importlib; importlib.invalidate_caches()");
}

/** For `loadPyodide`: to start from saved memory, or else so that `snapshotOf` can save it. */
export function snapshotOptions(snapshot?: Uint8Array) {
  return snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true };
}

export function snapshotOf(pyodide: PyodideAPI): Uint8Array {
  return pyodide.makeMemorySnapshot();
}

/** The WebAssembly module under Python. */
export function moduleOf(pyodide: PyodideAPI) {
  const module = (pyodide as unknown as Private)._module;
  return {
    memory: () => module.HEAPU8,
    countLibraries: () => Object.keys(module.LDSO.loadedLibsByName).length,
    stackSave: module.stackSave,
    stackRestore: module.stackRestore,
    /** Unlike `runPython`, it does not take an exception from JavaScript for a fatal error. */
    run: (source: string) => void module._PyRun_SimpleString(module.stringToUTF8OnStack(source)),
  };
}
