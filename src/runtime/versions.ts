import manifest from "../../package.json";

/** Those of Pyodide and webR, which are pinned. */
export const RUNTIME_VERSIONS = { python: manifest.dependencies.pyodide, r: manifest.dependencies.webr };
