import { decodeFile } from "../../../model/base64.ts";
import type { Files } from "../../../model/exercise.ts";
import { textsIn } from "../../../runtime/programs/file-text.ts";
import type { Suite } from "../../../runtime/programs/submission.ts";
import type { Kit, SettingsFrom } from "../contract/settings-kit.ts";

const FILE_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]{0,99}$/u;

/** The keys of a `code` answer. The last three name a file beside the exercise, or hold lines of text. */
export const codeSettings = ({ common: { points, label, space }, text, whole, words }: Kit) => ({
  points,
  label,
  space,
  file: text.regex(FILE_NAME, "must be a file's name without a folder, such as hello.py"),
  lines: whole(1, 200).default(14),
  packages: words.default([]),
  checks: text,
  starter: text.optional(),
  solution: text.optional(),
});

/** Once `files.ts` has read them, `starter` and `solution` are texts, and `suite` is there. */
export type CodeSettings = SettingsFrom<ReturnType<typeof codeSettings>> & { suite?: Suite };

/** Whether these settings are a program's, which has files of its own. */
export function isProgram<T extends { type: string }>(settings: T): settings is Extract<T, { type: "code" }> {
  return settings.type === "code";
}

/** Every word of the checks, and the names in `#< >#`. The generator sends those that are its variables. */
export function variablesNamedByCode({ suite, starter = "", solution = "" }: CodeSettings): string[] {
  const marks = `${starter}\n${solution}`.match(/#<.*?>#/g) ?? [];
  return [...new Set([...marks.flatMap(wordsIn), ...wordsOfChecks(suite)])];
}

export function wordsOfChecks(suite: Suite | undefined): string[] {
  const sources = textsIn(suite?.files ?? {}, /\.py$/);
  return sources.some((source) => /\bvariables\b/.test(source)) ? sources.flatMap(wordsIn) : [];
}

/** An exercise's text may name its solution's file, which attaches it. This takes it out again. */
export function withoutSolutionFile(files: Files, { solution }: CodeSettings): Files {
  const kept = Object.entries(files).filter(([, content]) => !solution || decodeFile(content) !== solution);
  return Object.fromEntries(kept);
}

/** R's names may have dots, and Python's are joined by them. */
function wordsIn(text: string): string[] {
  return (text.match(/[\p{L}_][\p{L}\p{N}_.]*/gu) ?? [])
    .flatMap((word) => [word, ...word.split(".")])
    .filter(Boolean);
}
