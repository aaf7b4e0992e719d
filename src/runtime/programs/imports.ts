import type { Files, Language } from "../../model/exercise.ts";
import { pythonImports } from "../packages/python/imports.ts";
import { rImports } from "../packages/r/imports.ts";
import { configsOf } from "./config.ts";
import { textsIn } from "./file-text.ts";
import { runningFiles } from "./running-files.ts";
import { languageAmong, type Submission, type Suite } from "./submission.ts";

const SUBMODULE = /^[ \t]*(?:from|import)[ \t]+(\w+\.[\w.]+)/gm;

function modulesIn(source: string): string[] {
  const names = pythonImports(source).flatMap(({ name, optional }) => (optional ? [] : [name]));
  const inner = [...source.matchAll(SUBMODULE)].map(([, name = ""]) => name);
  const usesFlask = /\bcheck50\.flask\b|\bfrom check50 import .*\bflask\b/.test(source);
  return [
    ...names,
    ...inner.filter((module) => names.some((name) => module.startsWith(`${name}.`))),
    ...(usesFlask ? ["flask"] : []),
    ...(usesFlask && /\.content\(/.test(source) ? ["bs4"] : []),
  ];
}

/** The modules or packages that source files need. They are loaded before a program's time starts. */
export function importsIn(files: Files, language: Language): string[] {
  const names =
    language === "python"
      ? textsIn(files, /\.py$/i).flatMap(modulesIn)
      : textsIn(files, /\.r$/i).flatMap(rImports);
  return [...new Set(names)];
}

export function mentions(suite: Suite, words: RegExp): boolean {
  return textsIn(suite.files, /\.(py|ya?ml)$/).some((source) => words.test(source));
}

export function needsCompiler({ suite, files }: Submission): boolean {
  return !languageAmong(files) && mentions(suite, /\bcheck50\.c\.compile\(/);
}

/** Whether checks import the student's code, instead of starting it as a program. */
export function importsProgram(suite: Suite): boolean {
  return mentions(suite, /\b(import_|import_file|flask)\b/);
}

/** Libraries that take no file of a student's for code. */
const HARMLESS = new Set(
  `check50 pexpect collections csv datetime decimal difflib filecmp fractions functools glob hashlib io itertools json
  math operator os pathlib random re shlex shutil statistics string sys textwrap time typing unicodedata`.split(
    /\s+/,
  ),
);

/** Whether it is sure that nothing of the student's runs in the checks' own interpreter. */
export function onlyStartsPrograms(suite: Suite): boolean {
  const own = Object.keys(suite.files).flatMap((path) => path.replace(/\.py$/, "").split("/"));
  const sources = textsIn(runningFiles(suite, {}), /\.py$/i);
  const isHarmless = (source: string) =>
    !/\b(exec|eval|__import__|sys\.\w*path|from sys)\b/.test(source) &&
    pythonImports(source).every(({ name }) => HARMLESS.has(name) || own.includes(name));
  return !importsProgram(suite) && sources.every(isHarmless);
}

function dependenciesOf(suite: Suite): string[] {
  return configsOf(suite).own.dependencies.map((line) => line.split(/[^\w-]/)[0] ?? "");
}

/** What the checks' settings name, and what check50 itself comes with. */
export function listedByChecks(suite: Suite): string[] {
  return [...dependenciesOf(suite).filter(Boolean), "flask"];
}

/** What the checks import, run or depend on, when they are given these files of a student. */
export function importsOfChecks(suite: Suite, language: Language, files: Files): string[] {
  if (language === "r") return importsIn(suite.files, "r");
  const commands = mentions(suite, /\bpytest\b/) ? ["pytest"] : [];
  return [...importsIn(runningFiles(suite, files), "python"), ...dependenciesOf(suite), ...commands];
}
