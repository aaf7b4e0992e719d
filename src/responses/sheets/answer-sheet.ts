// Reads the answers.csv that a teacher typed the papers into. Several files may share the work.
import { blankNames, type CopyRecord } from "../../exam/manifest.ts";
import { listed } from "../../exam/notes.ts";
import { Fault, faultsIn } from "../../exercise/fault.ts";
import { readTable } from "../../tables/table.ts";
import { headed, headingKey } from "../columns.ts";
import { idFinder } from "../id-finder.ts";
import { tidyName } from "../role.ts";
import { typedSheets } from "./typed-sheets.ts";

/** For each column that the student's rows have, the different texts in it. More than one is a conflict. */
export type TypedRow = Map<string, Set<string>>;

export interface AnswerSheets {
  rows: Map<CopyRecord, TypedRow>;
  faults: Fault[];
  notes: string[];
}

const HINT = 'Type into the answers.csv that "psetgen exam" wrote, and keep its first row.';
const FOR_THE_EYE = /^(id|name|code|notes?|comments?|)$/;

async function addSheet(file: string, copies: CopyRecord[], sheets: AnswerSheets, encoding?: string) {
  const { header, headings, body } = headed((await readTable(file, encoding)).rows, ["id"], file, HINT);
  const names = new Map(blankNames(copies).map((name) => [headingKey(name), name]));
  const columns = headings.map((heading) => names.get(heading));
  if (!columns.some(Boolean))
    throw new Fault("has no column that is named like a blank of this exam", {
      file,
      line: header.line,
      hint: HINT,
    });
  const ignored = header.cells.filter(
    (_, index) => !columns[index] && !FOR_THE_EYE.test(headings[index] ?? ""),
  );
  if (ignored.length > 0)
    sheets.notes.push(
      `${file}: these columns name no blank, and were left out: ${listed(ignored.map(tidyName))}`,
    );
  const find = idFinder(copies);
  for (const { line, cells } of body) {
    const id = cells[headings.indexOf("id")] ?? "";
    const copy = find(id);
    if (!copy) {
      if (!columns.some((name, index) => name && cells[index])) continue;
      const message = id
        ? `unknown student: no paper was printed for "${tidyName(id)}"`
        : "this row has no id";
      sheets.faults.push(new Fault(message, { file, line, hint: "Type the id that is on the paper." }));
      continue;
    }
    const row: TypedRow = sheets.rows.get(copy) ?? new Map();
    sheets.rows.set(copy, row);
    for (const [index, name] of columns.entries()) {
      if (name) row.set(name, new Set([...(row.get(name) ?? []), cells[index] ?? ""].filter(Boolean)));
    }
  }
}

export async function readAnswerSheets(files: string[], copies: CopyRecord[], encoding?: string) {
  const sheets: AnswerSheets = { rows: new Map(), faults: [], notes: [] };
  for (const file of await typedSheets(files))
    await addSheet(file, copies, sheets, encoding).catch((error) => sheets.faults.push(...faultsIn(error)));
  return sheets;
}
