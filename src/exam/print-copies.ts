import { join } from "node:path";
import { withRunner } from "../bank/runner.ts";
import { fromBase64 } from "../exercise/base64.ts";
import { within } from "../exercise/fault.ts";
import { mapSideBySide, type Progress } from "../exercise/progress.ts";
import type { Output } from "../files/output-folder.ts";
import { renderCopy } from "../paper/render.ts";
import { paperWords } from "../wording/paper.ts";
import type { DrawnCopy } from "./assembly.ts";
import { type Change, changesFault } from "./changes.ts";
import { CopyDrawer } from "./draw.ts";
import { filesOf } from "./file-names.ts";
import { type CopyRecord, MANIFEST_FILE } from "./manifest.ts";
import type { Order, Request } from "./order.ts";
import { patient } from "./patient-runner.ts";
import { Printer, TABS } from "./printer.ts";

export interface Printed {
  /** Of all the copies that were drawn, by id. */
  records: Map<string, CopyRecord>;
  /** The characters that no font has. */
  missing: string[];
}

/** Prints each copy as soon as it is drawn, so that only a few are ever in memory. */
export async function printCopies(
  request: Request,
  order: Order,
  output: Output,
  progress: Progress,
): Promise<Printed> {
  const { course, sheet, engine, force, folder } = request;
  const tabs = Math.min(TABS, order.toPrint.size);
  const printer = new Printer(tabs);
  const earlier = new Map(order.earlier.map((record) => [record.id, record]));
  const records = new Map<string, CopyRecord>();
  const changes: Change[] = [];

  const print = async ({ copy, record }: DrawnCopy) => {
    const { paper, key, files } = within({ file: sheet.file }, () => renderCopy(copy));
    const places = filesOf(record.id);
    const title = `${copy.title} · ${record.name || record.id}`;
    output.write(places.paper, await printer.print(paper, title));
    output.write(places.key, await printer.print(key, `${title} · ${paperWords(copy.lang)("key")}`));
    for (const [name, base64] of Object.entries(files))
      output.write(`${places.data}/${name}`, fromBase64(base64));
  };

  try {
    await withRunner(course, { engine, cache: false }, async (runner) => {
      const copies = new CopyDrawer(order.exam, order.earlier, patient(runner)).copiesFor(order.toDraw);
      await mapSideBySide(order.toDraw, Math.max(1, tabs), async () => {
        const drawn: DrawnCopy | undefined = (await copies.next()).value;
        // Another lane has the fault that ended the drawing.
        if (!drawn) return;
        const after = drawn.record;
        const before = earlier.get(after.id);
        if (before && before.fingerprint !== after.fingerprint && !force) changes.push({ before, after });
        if (changes.length === 0 && order.toPrint.has(after.id)) await print(drawn);
        records.set(after.id, after);
        progress(changes.length === 0 ? "Printing" : "Comparing", records.size, order.toDraw.length);
      });
    });
  } finally {
    await printer.close();
  }
  if (changes.length > 0) throw changesFault(changes, join(folder, MANIFEST_FILE));
  return { records, missing: [...printer.missing] };
}
