import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { extractText } from "unpdf";
import { folderWith, ROOT, writeFiles } from "../support/cli.ts";

/** A copy of the course for exams, with more files. */
export function courseWith(files: Record<string, string> = {}) {
  const folder = folderWith();
  cpSync(join(ROOT, "tests/fixtures/exam-course"), folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}

/** Each page's text, with single spaces. */
export async function pagesOf(...path: string[]) {
  const { text } = await extractText(new Uint8Array(readFileSync(join(...path))));
  return text.map((page) => page.replace(/\s+/g, " ").trim());
}

export function rowsOf(...path: string[]) {
  return parse(readFileSync(join(...path)), { bom: true, columns: true }) as Record<string, string>[];
}
