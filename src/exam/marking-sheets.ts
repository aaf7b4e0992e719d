// key.csv for marking at a desk, and answers.csv for typing in what students wrote.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Output } from "../files/output-folder.ts";
import { isRuled } from "../paper/blanks.ts";
import { keyText } from "../paper/keys.ts";
import { csvText } from "../tables/csv.ts";
import { readTable } from "../tables/table.ts";
import { blankNames, type CopyRecord } from "./manifest.ts";

const ANSWER_SHEET = /^answers(-\d+)?\.csv$/;

export function keySheet(copies: CopyRecord[], names: string[]): string {
  const rows = copies.map(({ id, name = "", code, language, questions }) => {
    const answers = new Map(
      questions.flatMap(({ blanks }) => blanks.map((blank) => [blank.name, blank.answer])),
    );
    const keys = names
      .map((blank) => answers.get(blank))
      .map((answer) => (answer && !isRuled(answer) ? keyText(answer, language) : ""));
    return [id, name, code, ...keys];
  });
  return csvText([["id", "name", "code", ...names], ...rows]);
}

function emptySheet(copies: CopyRecord[]): string {
  const names = blankNames(copies);
  return csvText([["id", ...names], ...copies.map(({ id }) => [id, ...names.map(() => "")])]);
}

export async function isTypedInto(file: string): Promise<boolean> {
  return readTable(file).then(
    ({ rows }) => rows.slice(1).some(({ cells }) => cells.slice(1).some(Boolean)),
    () => true,
  );
}

/** Carries over the sheets that a teacher typed into. Gives a note when that leaves the new one another name. */
export async function writeAnswerSheet(
  output: Output & { path: string },
  copies: CopyRecord[],
  earlier: CopyRecord[],
): Promise<string | undefined> {
  const typed: string[] = [];
  for (const name of existsSync(output.path) ? readdirSync(output.path) : []) {
    if (ANSWER_SHEET.test(name) && (await isTypedInto(join(output.path, name)))) typed.push(name);
  }
  for (const name of typed) output.copy(name, join(output.path, name));
  const sheet = emptySheet(copies);
  let name = "answers.csv";
  for (let number = 2; typed.includes(name); number++) name = `answers-${number}.csv`;
  const isNeeded =
    name === "answers.csv" || sheet !== emptySheet(earlier) || existsSync(join(output.path, name));
  if (isNeeded) output.write(name, sheet);
  if (name === "answers.csv") return undefined;
  return `answers.csv has been typed into, and is kept as it is.${isNeeded ? ` The empty sheet for this run is ${name}.` : ""}`;
}
