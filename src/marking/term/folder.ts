// Writes the term's table, and loses nothing that a teacher typed into the last one.
import { join } from "pathe";
import type { FileSystem } from "../../files/file-system.ts";
import { OutputFolder } from "../../files/output-folder.ts";
import { csvText } from "../../files/tables/csv.ts";
import { xlsxBytes } from "../../files/tables/xlsx.ts";
import { toBase64 } from "../../model/base64.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { type TermTable, termRows } from "./table.ts";

/** The hashes of the files as they were written. */
const HASHES = ".written";
const hashOfBytes = (bytes: Uint8Array) => hashOf(toBase64(bytes));

/** Gives the name of the copy, where the file had been edited. */
function keepIfEdited(fs: FileSystem, folder: string, ending: string): string[] {
  const [file, hashes] = [join(folder, `grades.${ending}`), join(folder, HASHES)];
  const written = fs.exists(hashes) ? new TextDecoder().decode(fs.read(hashes)) : "";
  if (!fs.exists(file) || written.includes(hashOfBytes(fs.read(file)))) return [];
  for (let number = 1; ; number++) {
    const copy = `grades-kept-${number}.${ending}`;
    if (fs.exists(join(folder, copy))) continue;
    fs.copy(file, join(folder, copy));
    return [`grades.${ending} had been edited, and is kept beside it as ${copy}.`];
  }
}

export async function writeTerm(fs: FileSystem, folder: string, table: TermTable) {
  const rows = termRows(table);
  const contents = { csv: new TextEncoder().encode(csvText(rows)), xlsx: await xlsxBytes(rows) };
  const output = new OutputFolder(fs, folder, "gradebook");
  try {
    const notes = Object.keys(contents).flatMap((ending) => keepIfEdited(fs, output.path, ending));
    for (const [ending, bytes] of Object.entries(contents)) output.write(`grades.${ending}`, bytes);
    output.write(HASHES, Object.values(contents).map(hashOfBytes).join("\n"));
    output.commit();
    return { files: { csv: join(output.path, "grades.csv"), xlsx: join(output.path, "grades.xlsx") }, notes };
  } finally {
    output.discard();
  }
}
