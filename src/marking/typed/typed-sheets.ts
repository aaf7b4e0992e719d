// `exam` writes its sheet as .csv and as .xlsx. Whichever of the two is named, what was typed into either counts.

import { basename, dirname, join, resolve } from "pathe";
import { MANIFEST_FILE } from "../../exam/manifest.ts";
import { isTypedInto } from "../../exam/marking-sheets.ts";
import type { FileSystem } from "../../files/file-system.ts";

function withTwin(fs: FileSystem, file: string): string[] {
  const [, stem, ending] = /^(answers(?:-\d+)?)\.(csv|xlsx)$/.exec(basename(file)) ?? [];
  const twin = join(dirname(file), `${stem}.${ending === "csv" ? "xlsx" : "csv"}`);
  return stem && fs.exists(twin) && fs.exists(join(dirname(file), MANIFEST_FILE)) ? [file, twin] : [file];
}

/** An untouched sheet is left out, or its empty cells would pass for blanks that students left empty. */
export async function typedSheets(fs: FileSystem, files: string[]): Promise<string[]> {
  const all = [
    ...new Map(files.flatMap((file) => withTwin(fs, file)).map((file) => [resolve(file), file])).values(),
  ];
  if (all.length < 2) return all;
  const typed: string[] = [];
  for (const file of all) if (await isTypedInto(fs, file)) typed.push(file);
  return typed.length > 0 ? typed : files;
}
