// The course's macros.

import { join } from "pathe";
import type { FileSystem } from "../../files/file-system.ts";
import { readText } from "../../files/text.ts";
import { decodeFile } from "../../model/base64.ts";
import type { Exercise, Macros } from "../../model/exercise.ts";
import type { Passage } from "../../model/instance.ts";
import { stringsIn } from "../../model/strings.ts";
import { MacroScope, macrosIn } from "./finish/macros.ts";

export const MACROS_FILE = "content/macros.tex";
const TEXT_FILE = /\.(py|r|rmd|rnw|md|tex|tikz|txt|csv|tsv|json|ya?ml)$/i;

export function readMacros(fs: FileSystem, root: string): Macros | undefined {
  const path = join(root, MACROS_FILE);
  return fs.exists(path) ? macrosIn(readText(fs, path, MACROS_FILE)) : undefined;
}

/** For the course's texts outside exercises. */
export function withMacros<T extends Passage>(passage: T, macros: Macros | undefined): T {
  return { ...passage, text: new MacroScope(macros, [passage.text]).text(passage) };
}

export function commandsIn(text: string): string[] {
  return text.match(/\\(?:[a-zA-Z]+|[^\\])/g) ?? [];
}

/** The commands that stand anywhere in an exercise's text, code or data. */
export function commandsOf({ source, code, files }: Exercise): Set<string> {
  const data = Object.entries(files).flatMap(([name, base64]) =>
    TEXT_FILE.test(name) ? decodeFile(base64) : [],
  );
  return new Set([...stringsIn(source), code, ...data].flatMap(commandsIn));
}

/** The macros among `commands`, and those that they use in turn. */
export function macrosFor(commands: Set<string>, macros: Macros): Macros {
  const needed = new Set(commands);
  const found: Macros = {};
  for (const name of needed) {
    const macro = macros[name];
    if (!macro) continue;
    found[name] = macro;
    for (const used of commandsIn(`${macro.body} ${macro.optional ?? ""}`)) needed.add(used);
  }
  return found;
}

/** An exercise carries only the macros that it names, so that no other can make it count as changed. */
export function macrosOf(exercise: Exercise, macros: Macros | undefined): Macros | undefined {
  const found = macros && macrosFor(commandsOf(exercise), macros);
  return found && Object.keys(found).length > 0 ? found : undefined;
}
