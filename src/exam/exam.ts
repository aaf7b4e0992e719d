// One run of `psetgen exam`, from the request to the finished folder.

import { existsSync, readdirSync } from "node:fs";
import { join } from "pathe";
import { OutputFolder } from "../files/output-folder.ts";
import { disk } from "../hosts/node/disk.ts";
import { writeBoxes } from "../marking/scans/printed/boxes.ts";
import type { Progress } from "../model/progress.ts";
import { rememberedNote } from "./choices.ts";
import type { Destination } from "./destination.ts";
import { drawClass } from "./draw-class.ts";
import { filesOf } from "./file-names.ts";
import { blankNames, type CopyRecord, MANIFEST_FILE, type Manifest } from "./manifest.ts";
import { keySheet, writeAnswerSheets } from "./marking-sheets.ts";
import { listed, notesOn } from "./notes.ts";
import { type Request, settle } from "./order.ts";
import { writeCombined } from "./printing/combined.ts";
import { PrintQueue } from "./printing/print-queue.ts";
import type { Printer } from "./printing/printer.ts";
import { readReceived, type TypedAnswers } from "./received.ts";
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

function sharesNumbers({ previous, sitting, otherPrintings }: Destination, copies: CopyRecord[]): boolean {
  const hasNumbers = (some: CopyRecord[]) => some.some(({ name }) => name === undefined);
  if (previous || sitting !== undefined)
    return previous?.copies.some(({ sharesNumber }) => sharesNumber) ?? false;
  return hasNumbers(copies) && otherPrintings().some(({ manifest }) => hasNumbers(manifest.copies));
}

/** A folder that was lost gets back the answers that were last graded. */
function typedRows({ isRestored, record }: Destination): TypedAnswers[] {
  return isRestored ? readReceived(record).rows : [];
}

/** The folder changes only when everything has succeeded. */
export async function printExam(
  request: Request,
  printer: Printer,
  progress: Progress = () => undefined,
): Promise<Report> {
  const { assessment, destination } = request;
  const { folder, previous, sitting } = destination;
  const output = new OutputFolder(disk, folder, "exam");
  const order = settle(request);
  const queue = new PrintQueue(order, output, printer);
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
    const shared = sharesNumbers(destination, copies) && { sharesNumber: true };
    const all = [
      ...copies.map((record) => ({ ...record, ...shared })),
      ...dropped.map((record) => ({ ...record, withdrawn: true })),
    ];
    const manifest: Manifest = {
      version: 2,
      exam: assessment.name,
      title: assessment.title,
      sitting,
      secret,
      columns,
      choices: order.choices,
      copies: all,
    };
    output.write(MANIFEST_FILE, `${JSON.stringify(manifest, null, 1)}\n`);
    writeBoxes(disk, output, all, queue.layouts);
    const fingerprints = new Set(all.map(({ fingerprint }) => fingerprint));
    const isReplacing =
      previous !== undefined &&
      (previous.secret !== secret ||
        previous.copies.some(({ fingerprint }) => !fingerprints.has(fingerprint)));
    const replacedNote = keepReplaced(disk, output, isReplacing);
    output.write("key.csv", keySheet(inFolder, blankNames(copies)));
    const sheetNotes = await writeAnswerSheets(output, copies, typedRows(destination));
    output.commit();
    destination.keep();

    const withdrawn = dropped.filter((record) => !record.withdrawn).map(({ id }) => id);
    const notes = [
      ...notesOn(copies, assessment.kind === "exam"),
      withdrawn.length > 0 && `No longer on the roster, and moved to ${WITHDRAWN}: ${listed(withdrawn)}.`,
      ...queue.notes,
      copies.some(({ id }) => existsSync(join(folder, filesOf(id).data))) &&
        `The papers name data files. Give each student their own folder from ${join(folder, "data")}.`,
      ...sheetNotes,
      replacedNote,
      rememberedNote(request, previous?.choices ?? {}),
    ];
    return { printed: [...order.toPrint], notes: notes.filter((note) => typeof note === "string") };
  } finally {
    await queue.close();
    output.discard();
  }
}
