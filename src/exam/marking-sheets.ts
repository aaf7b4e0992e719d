// key.csv for marking by hand, and answers.csv and .xlsx for typing in what students wrote.

import { join } from "pathe";
import type { FileSystem } from "../files/file-system.ts";
import type { Output } from "../files/output-folder.ts";
import { csvText } from "../files/tables/csv.ts";
import { readTable } from "../files/tables/table.ts";
import { xlsxBytes } from "../files/tables/xlsx.ts";
import { blankNames, type CopyRecord } from "./manifest.ts";
import { isRuled } from "./paper/blanks.ts";
import { keyText } from "./paper/keys.ts";
import type { TypedAnswers } from "./received.ts";
import { isMaster } from "./versions.ts";

const ANSWER_SHEET = /^answers(-\d+)?\.(csv|xlsx)$/;
const WRITERS = { csv: csvText, xlsx: xlsxBytes };
/** They name the paper, and are no answers. */
const NAMING = ["id", "code"];
/** For photocopies. A workbook's empty rows are set to text, so that "3/4" does not become a date. */
const EMPTY_ROWS = 200;

export function keySheet(copies: CopyRecord[], names: string[]): string {
  const rows = copies.map(({ id, name = "", code, version, language, questions }) => {
    const answers = new Map(
      questions.flatMap(({ blanks }) => blanks.map((blank) => [blank.name, blank.answer])),
    );
    const keys = names
      .map((blank) => answers.get(blank))
      .map((answer) => (answer && !isRuled(answer) ? keyText(answer, language) : ""));
    return [id, name, code, ...(version ? [version] : []), ...keys];
  });
  return csvText([["id", "name", "code", ...(copies[0]?.version ? ["version"] : []), ...names], ...rows]);
}

/** A row for each copy, with what has been `typed` for it. Answers that contradict each other take several. */
function answerRows(copies: CopyRecord[], typed: TypedAnswers[]): string[][] {
  const names = blankNames(copies);
  const rowsOf = (naming: string[], cells: TypedAnswers["cells"] = {}) => {
    const length = Math.max(1, ...Object.values(cells).map((texts) => texts.length));
    return Array.from({ length }, (_, turn) => [
      ...naming,
      ...names.map((name) => cells[name]?.[turn] ?? ""),
    ]);
  };
  // Nobody knows yet who will get which photocopy.
  if (copies.some(isMaster)) {
    const rows = typed.flatMap(({ id, code, cells }) =>
      copies.flatMap((master) => (master.code === code ? rowsOf([id, master.id], cells) : [])),
    );
    return [["id", "version", ...names], ...rows];
  }
  const byPaper = new Map(typed.map(({ id, code, cells }) => [`${code} ${id}`, cells]));
  const rows = copies.flatMap(({ id, code }) => rowsOf([id, code], byPaper.get(`${code} ${id}`)));
  return [[...NAMING, ...names], ...rows];
}

export function withEmptyRows(rows: string[][]): string[][] {
  const [header = []] = rows;
  const length = header.includes("version") ? EMPTY_ROWS : 0;
  return [...rows, ...Array.from({ length }, () => header.map(() => ""))];
}

/** Undefined for a file that cannot be read. */
async function cellsIn(fs: FileSystem, file: string): Promise<string[][] | undefined> {
  return readTable(fs, file).then(
    ({ rows }) => rows.map(({ cells }) => cells),
    () => undefined,
  );
}

function hasAnswers([header = [], ...rows]: string[][]): boolean {
  // The ids in a sheet for photocopies were typed too.
  const given = header.includes("version") ? [] : NAMING;
  return rows.some((cells) => cells.some((cell, column) => cell && !given.includes(header[column] ?? "")));
}

export async function isTypedInto(fs: FileSystem, file: string): Promise<boolean> {
  const cells = await cellsIn(fs, file);
  return !cells || hasAnswers(cells);
}

/** Whether a sheet has a row for each of these papers, and each of these columns. */
function serves([header = [], ...rows]: string[][], [wanted = [], ...papers]: string[][]): boolean {
  const codes = new Set(rows.map((cells) => cells[header.indexOf("code")]));
  return wanted.every((name) => header.includes(name)) && papers.every(([, code]) => codes.has(code));
}

/** Carries over the sheets that a teacher typed into. Gives notes on those. */
export async function writeAnswerSheets(
  fs: FileSystem,
  output: Output & { path: string },
  copies: CopyRecord[],
  lost: TypedAnswers[],
): Promise<string[]> {
  const typed = new Map<string, string[][]>();
  for (const name of fs.list(output.path)) {
    const cells = ANSWER_SHEET.test(name) ? await cellsIn(fs, join(output.path, name)) : [];
    if (!cells || hasAnswers(cells)) typed.set(name, cells ?? []);
  }
  for (const name of typed.keys()) output.copy(name, join(output.path, name));
  const notes: string[] = [];
  for (const [ending, write] of Object.entries(WRITERS)) {
    const rows = answerRows(copies, ending === "csv" && typed.size === 0 ? lost : []);
    const usual = `answers.${ending}`;
    let name = usual;
    for (let number = 2; typed.has(name); number++) name = `answers-${number}.${ending}`;
    const isNeeded = ![...typed].some(([each, cells]) => each.endsWith(ending) && serves(cells, rows));
    if (isNeeded) output.write(name, await write(ending === "xlsx" ? withEmptyRows(rows) : rows));
    if (hasAnswers(rows)) notes.push(`${name} has the answers that were last graded.`);
    if (name !== usual)
      notes.push(
        `${usual} has been typed into, and is kept as it is.${isNeeded ? ` The empty sheet for this run is ${name}.` : ""}`,
      );
  }
  return notes;
}
