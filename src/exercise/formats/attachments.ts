// An exercise carries only the files that it names, so that its neighbours' files are never published with it.

import { posix } from "pathe";
import { toBase64 } from "../../model/base64.ts";
import type { Files } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import { LIMITS, megabytes } from "../../model/limits.ts";
import { fileNameIn } from "../render/addresses.ts";
import type { BankFiles } from "./bank-files.ts";
import { pathMatcher } from "./wildcards.ts";

const MENTIONS = [
  /"([^"\n]{1,200})"/g,
  /'([^'\n]{1,200})'/g,
  /\]\(\s*<([^>\n]{1,200})>/g,
  /\]\(\s*((?:#<[^>\n#]{0,100}>#|[^\s)]){1,200})/g,
  /(?<![\p{L}\p{N}_./-])([\p{L}\p{N}_./-]{1,200}\.\w{1,8})\b/gu,
];
const COMPUTED = /#<.*?>#|\{[^{}]*\}|%\d*[ds]/g;
/** Each computed part multiplies the time that matching may take. */
const MOST_COMPUTED = 6;

/** The names in a text that could be files. A computed name with a fixed start and ending becomes a pattern. */
export function mentionsIn(text: string): string[] {
  const names = MENTIONS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => name));
  const modules = [...text.matchAll(/^[ \t]*(?:from\s+(\w+)|import\s+(\w.*))/gm)]
    .flatMap(([, from, listed = ""]) => (from ?? listed).split(","))
    .flatMap((name) => /\w+/.exec(name) ?? [])
    .flatMap((name) => [`${name}.py`, `${name}/{}.py`]);
  return [...new Set([...names, ...modules])]
    .filter((name) => !name.includes("*"))
    .map((name) => fileNameIn(name.replace(COMPUTED, "*")))
    .filter((name) => /^[^*].*\.\w+$/.test(name) && name.split(/\*+/).length <= MOST_COMPUTED + 1);
}

/** The files beside `file` that `text` mentions or that `listed` matches, with the helpers that they import. */
export function attachmentsOf(file: string, text: string, listed: string[], bank: BankFiles): Files {
  const folder = posix.dirname(file);
  const files: Files = {};
  let size = 0;
  const matching = (pattern: string) => {
    const expression = pathMatcher(pattern);
    return bank
      .under(folder)
      .map((path) => path.slice(folder.length + 1))
      .filter((name) => expression.test(name));
  };
  const attach = (name: string): void => {
    const path = [folder, "exercises"]
      .map((start) => posix.join(start, name))
      .find((place) => bank.has(place));
    if (!path || bank.sources.has(path) || Object.hasOwn(files, name)) return;
    const code = /\.(py|r)$/i.test(name) ? bank.text(path) : undefined;
    const bytes = code === undefined ? bank.bytes(path) : new TextEncoder().encode(code);
    size += bytes.length;
    if (size > LIMITS.attachmentBytes) {
      throw new Fault(`its files are larger than the limit of ${megabytes(LIMITS.attachmentBytes)}`, {
        file,
        hint: "Use smaller files, or link to them on another site.",
      });
    }
    files[name] = toBase64(bytes);
    if (code) attachMentioned(code);
  };
  const attachMentioned = (source: string) => {
    for (const name of mentionsIn(source).flatMap((name) => (name.includes("*") ? matching(name) : [name])))
      attach(name);
  };
  attachMentioned(text);
  for (const pattern of listed) {
    const names = matching(fileNameIn(pattern));
    if (names.length === 0)
      throw new Fault(`no file matches "${pattern}"`, { file, hint: "Put it beside the exercise." });
    for (const name of names) attach(name);
  }
  return files;
}

/** Drops the files that only the `removed` text mentions. */
export function withoutFilesOf(files: Files, removed: string, kept: string): Files {
  const patternsIn = (text: string) => mentionsIn(text).map(pathMatcher);
  const [gone, staying] = [patternsIn(removed), patternsIn(kept)];
  const isIn = (patterns: RegExp[], name: string) => patterns.some((pattern) => pattern.test(name));
  return Object.fromEntries(
    Object.entries(files).filter(([name]) => !isIn(gone, name) || isIn(staying, name)),
  );
}
