import { posix } from "pathe";
import type { Language } from "../../../model/exercise.ts";

export const ENDINGS: Record<Language, string> = { python: "py", r: "r" };

/** A script and the description beside it. `path` has no ending. */
export function exerciseFiles(
  path: string,
  language: Language,
  script: string,
  { id, ...settings }: { id: string; title?: string; tags: string[] },
): Record<string, string> {
  const file = `${path}.${ENDINGS[language]}`;
  const description = { ID: id, code: posix.basename(file), ...settings };
  return { [file]: script, [`${path}.json`]: `${JSON.stringify(description, null, 2)}\n` };
}
