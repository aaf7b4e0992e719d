// One run of `psetgen exam`, from the request to the finished folder.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Progress } from "../exercise/progress.ts";
import { OutputFolder } from "../files/output-folder.ts";
import { bind } from "./binder.ts";
import { filesOf } from "./file-names.ts";
import { blankNames, type CopyRecord, MANIFEST_FILE, type Manifest } from "./manifest.ts";
import { keySheet, writeAnswerSheet } from "./marking-sheets.ts";
import { listed, notesOn } from "./notes.ts";
import { type Request, settle } from "./order.ts";
import { printCopies } from "./print-copies.ts";

export interface Report {
  /** The ids of the copies that this run printed. */
  printed: string[];
  notes: string[];
}

function keepFiles(output: OutputFolder, id: string): void {
  const { paper, key, data } = filesOf(id);
  const isThere = (name: string) => existsSync(join(output.path, name));
  const inData = isThere(data) ? readdirSync(join(output.path, data)) : [];
  const handouts = inData.filter((name) => /^\d+-/.test(name)).map((name) => `${data}/${name}`);
  for (const name of [paper, key, ...handouts]) {
    if (isThere(name)) output.copy(name, join(output.path, name));
  }
}

async function writeCombined(
  output: OutputFolder,
  copies: CopyRecord[],
  { sheet }: Request,
  progress: Progress,
) {
  for (const [side, file] of [
    ["paper", "exams.pdf"],
    ["key", "keys.pdf"],
  ] as const) {
    const names = copies.map(({ id }) => filesOf(id)[side]).filter((name) => output.has(name));
    function* pdfs() {
      for (const [index, name] of names.entries()) {
        yield output.read(name);
        progress(`Binding ${file}`, index + 1, names.length);
      }
    }
    if (names.length > 0) output.write(file, await bind(pdfs(), sheet.title, sheet.duplex));
  }
}

/** The folder changes only when everything has succeeded. */
export async function printExam(request: Request, progress: Progress = () => undefined): Promise<Report> {
  const { sheet, folder, previous } = request;
  const output = new OutputFolder(folder, "exam");
  try {
    const order = settle(request);
    const { records, missing } = await printCopies(request, order, output, progress);
    const earlier = new Map(order.earlier.map((record) => [record.id, record]));
    const copies = order.students.map(({ id }) => (records.get(id) ?? earlier.get(id)) as CopyRecord);
    for (const { id, fingerprint } of copies) {
      if (!order.toPrint.has(id) && earlier.get(id)?.fingerprint === fingerprint) keepFiles(output, id);
    }
    await writeCombined(output, copies, request, progress);

    const enrolled = new Set(copies.map(({ id }) => id));
    const dropped = order.earlier.filter(({ id }) => !enrolled.has(id));
    const { secret, columns } = order.exam;
    const all = [...copies, ...dropped.map((record) => ({ ...record, withdrawn: true }))];
    const manifest: Manifest = {
      version: 1,
      exam: sheet.name,
      title: sheet.title,
      secret,
      columns,
      copies: all,
    };
    output.write(MANIFEST_FILE, `${JSON.stringify(manifest, null, 1)}\n`);
    const inFolder = copies.filter(({ id }) => output.has(filesOf(id).paper));
    output.write("key.csv", keySheet(inFolder, blankNames(copies)));
    const sheetNote = await writeAnswerSheet(
      output,
      copies,
      (previous?.copies ?? []).filter(({ withdrawn }) => !withdrawn),
    );
    output.commit();

    const withdrawn = dropped.filter((record) => !record.withdrawn).map(({ id }) => id);
    const notes = [
      ...notesOn(copies, sheet.kind === "exam"),
      withdrawn.length > 0 &&
        `No longer on the roster, and kept in the manifest as withdrawn: ${listed(withdrawn)}.`,
      missing.length > 0 &&
        `No font has ${listed(missing)}, so boxes were printed. Install a font for them, and print again.`,
      copies.some(({ id }) => existsSync(join(folder, filesOf(id).data))) &&
        `The papers name data files. Give each student their own folder from ${join(folder, "data")}.`,
      sheetNote,
    ];
    return { printed: [...order.toPrint], notes: notes.filter((note) => typeof note === "string") };
  } finally {
    output.discard();
  }
}
