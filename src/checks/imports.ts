import type { Files, Language } from "../exercise/exercise.ts";
import { configsOf } from "./config.ts";
import { textsIn } from "./file-text.ts";
import type { Suite } from "./submission.ts";

const PYTHON_IMPORT = /^[ \t]*(?:from[ \t]+(\w[\w.]*)[ \t]+import\b|import[ \t]+([\w., \t]+))/gm;
const R_IMPORT = /\b(?:library|require|requireNamespace)\(\s*["']?([\w.]+)|\b([A-Za-z][\w.]{0,60})::/g;

/** The modules or packages that source files name. It only decides what is loaded ahead. */
export function importsIn(files: Files, language: Language): string[] {
  const source = textsIn(files, language === "python" ? /\.py$/i : /\.r$/i).join("\n");
  const names = [...source.matchAll(language === "python" ? PYTHON_IMPORT : R_IMPORT)]
    .flatMap(([, first, second]) => (first ?? second ?? "").split(","))
    .map((name) => name.trim().split(/\s/)[0] ?? "");
  if (/\bcheck50\.flask\b|\bfrom check50 import .*\bflask\b/.test(source)) names.push("flask", "bs4");
  return [...new Set(names)].filter(Boolean);
}

export function mentions(suite: Suite, words: RegExp): boolean {
  return textsIn(suite.files, /\.(py|ya?ml)$/).some((source) => words.test(source));
}

/** Whether checks import the student's code, instead of starting it as a program. */
export function importsProgram(suite: Suite): boolean {
  return mentions(suite, /\b(import_|import_file|flask)\b/);
}

/** What the checks import, run or depend on. */
export function importsOfChecks(suite: Suite, language: Language): string[] {
  if (language === "r") return importsIn(suite.files, "r");
  const dependencies = configsOf(suite).own.dependencies.map((line) => line.split(/[^\w-]/)[0] ?? "");
  const commands = mentions(suite, /\bpytest\b/) ? ["pytest"] : [];
  return [...importsIn(suite.files, "python"), ...dependencies, ...commands];
}
