// What a student hands in for a `code` answer is one text, as for every other type.
import { isInnerPath } from "../../../runtime/programs/file-text.ts";

export type Texts = Record<string, string>;

const SEVERAL = '{"version":1,"files":';

/** The program itself, or JSON when the student has added files to it. */
export function typedFrom(file: string, texts: Texts): string {
  const hasOthers = Object.keys(texts).some((name) => name !== file);
  return hasOthers ? JSON.stringify({ version: 1, files: texts }) : (texts[file] ?? "");
}

/** The main file comes first. */
export function textsFrom(file: string, typed: string): Texts {
  try {
    const files = Object.entries(typed.startsWith(SEVERAL) ? JSON.parse(typed).files : { [file]: typed });
    const safe = files.filter(
      ([name, text]) => typeof text === "string" && isInnerPath(name) && !name.includes("/"),
    );
    return { [file]: "", ...(Object.fromEntries(safe) as Texts) };
  } catch {
    return { [file]: typed };
  }
}
