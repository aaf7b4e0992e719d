// A folder of checks may hold Python that is only data, such as a file whose lines the student's program counts.
import { decodeFile } from "../../model/base64.ts";
import type { Files } from "../../model/exercise.ts";
import { pythonImports } from "../packages/python/imports.ts";
import type { Suite } from "./submission.ts";

/** What follows `python3` and its options, up to the next space or the end of the string. */
const SCRIPT = /\bpython[\d.]*(?:\s+-[A-Za-z]+)*\s+([^\s"']*)/g;
/** After these, any file may run: under another name, or under one that is computed. */
const RUNS_ANYTHING =
  /\b(?:pytest|unittest|doctest|runpy|importlib|exec|__import__|rename|copy\w*|move|append_code|import_|import_file|flask|executable)\b|["'\s](?:\.\/|cp |mv |cat |bash |sh )|\bpython[\d.]*(?:\s+-[A-Za-z]+)*(?:["']|\s+-[cm]\b|\s*<)/;

const stemsOf = (path: string) => path.replace(/\.py$/i, "").split("/");

/** The suite's files, without the Python that neither the checks nor the student's `files` can come to run. */
export function runningFiles(suite: Suite, files: Files): Files {
  const textsOf = (all: Files, names: RegExp) =>
    new Map(
      Object.keys(all).flatMap((path) => (names.test(path) ? [[path, decodeFile(all[path] ?? "")]] : [])),
    );
  const own = textsOf(suite.files, /\.(py|ya?ml)$/i);
  const idle = new Map([...own].filter(([path, text]) => /\.py$/i.test(path) && !/\bcheck50\b/.test(text)));
  const checks = [...own].flatMap(([path, text]) => (idle.has(path) ? [] : [text]));
  const wake = (isWanted: (path: string) => boolean) =>
    [...idle].flatMap(([path, text]) => (isWanted(path) && idle.delete(path) ? [text] : []));
  const importedBy = (text: string) => {
    const names = pythonImports(text).map(({ name }) => name);
    return wake((path) => stemsOf(path).some((stem) => names.includes(stem)));
  };
  const started: string[] = [];
  for (const text of checks) {
    const scripts = [...text.matchAll(SCRIPT)].map(([, script = ""]) => script);
    if (RUNS_ANYTHING.test(text) || scripts.some((script) => !script || /[{%*$]/.test(script)))
      return suite.files;
    checks.push(...importedBy(text));
    started.push(...wake((path) => scripts.some((script) => `/${path}`.endsWith(`/${script}`))));
  }
  started.push(...textsOf(files, /\.py$/i).values());
  for (const text of started) started.push(...importedBy(text));
  return Object.fromEntries(Object.entries(suite.files).filter(([path]) => !idle.has(path)));
}
