// One run of `psetgen exam`, from the request to the finished folder.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Progress } from "../exercise/progress.ts";
import { OutputFolder } from "../files/output-folder.ts";
import { writeBoxes } from "./boxes.ts";
import { choicesIn, rememberedNote } from "./choices.ts";
import { drawClass } from "./draw-class.ts";
import { filesOf } from "./file-names.ts";
import { blankNames, type CopyRecord, MANIFEST_FILE, type Manifest } from "./manifest.ts";
import { keySheet, writeAnswerSheet } from "./marking-sheets.ts";
import { listed, notesOn } from "./notes.ts";
import { type Request, settle } from "./order.ts";
import { writeCombined } from "./printing/combined.ts";
import { PrintQueue } from "./printing/print-queue.ts";
import { keepReplaced } from "./replaced.ts";

export interface Report {
  /** The ids of the copies that this run printed. */
  printed: string[];
  notes: string[];
}

const WITHDRAWN = "withdrawn/";

/** Carries a student's files over from the earlier run, from one subfolder to another. */
function keepFiles(output: OutputFolder, id: string, from = "", to = from): void {
  const { paper, key, data } = filesOf(id);
  const pathOf = (name: string) => join(output.path, from + name);
  const inData = existsSync(pathOf(data)) ? readdirSync(pathOf(data)) : [];
  const handouts = inData.filter((name) => /^\d+-/.test(name)).map((name) => `${data}/${name}`);
  for (const name of [paper, key, ...handouts]) {
    if (existsSync(pathOf(name))) output.copy(to + name, pathOf(name));
  }
}

/** The folder changes only when everything has succeeded. */
export async function printExam(request: Request, progress: Progress = () => undefined): Promise<Report> {
  const { sheet, folder, previous } = request;
  const output = new OutputFolder(folder, "exam");
  const order = settle(request);
  const queue = new PrintQueue(order, output);
  try {
    const records = await drawClass(request, order, queue, progress);
    const earlier = new Map(order.earlier.map((record) => [record.id, record]));
    const copies = order.students.map(({ id }) => (records.get(id) ?? earlier.get(id)) as CopyRecord);
    for (const { id, fingerprint } of copies) {
      if (!order.toPrint.has(id) && earlier.get(id)?.fingerprint === fingerprint) keepFiles(output, id);
    }
    const inFolder = copies.filter(({ id }) => order.toPrint.has(id) || output.has(filesOf(id).paper));
    await writeCombined(order, inFolder, queue, output, progress);

    const enrolled = new Set(copies.map(({ id }) => id));
    const dropped = order.earlier.filter(({ id }) => !enrolled.has(id));
    for (const { id, withdrawn } of dropped) keepFiles(output, id, withdrawn ? WITHDRAWN : "", WITHDRAWN);
    const { secret, columns } = order.exam;
    const all = [...copies, ...dropped.map((record) => ({ ...record, withdrawn: true }))];
    const manifest: Manifest = {
      version: 1,
      exam: sheet.name,
      title: sheet.title,
      secret,
      columns,
      choices: order.choices,
      copies: all,
    };
    const text = `${JSON.stringify(manifest, null, 1)}\n`;
    output.write(MANIFEST_FILE, text);
    writeBoxes(output, all, queue.layouts);
    const isReplacing = request.force && previous && !isDeepStrictEqual(previous, JSON.parse(text));
    const replacedNote = keepReplaced(output, Boolean(isReplacing));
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
      withdrawn.length > 0 && `No longer on the roster, and moved to ${WITHDRAWN}: ${listed(withdrawn)}.`,
      ...queue.notes,
      copies.some(({ id }) => existsSync(join(folder, filesOf(id).data))) &&
        `The papers name data files. Give each student their own folder from ${join(folder, "data")}.`,
      sheetNote,
      replacedNote,
      rememberedNote(request, choicesIn(previous)),
    ];
    return { printed: [...order.toPrint], notes: notes.filter((note) => typeof note === "string") };
  } finally {
    await queue.close();
    output.discard();
  }
}
