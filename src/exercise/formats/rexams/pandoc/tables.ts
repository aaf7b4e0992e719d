// Pandoc's simple, multiline and grid tables, and its looser pipe tables, as plain pipe tables.
import { Fault } from "../../../../model/fault.ts";
import { mapProse, segmentsOf } from "../../../render/segments.ts";

/** A table that starts at some line, and how many lines it had. */
export interface Table {
  lines: string[];
  length: number;
}

const DASHES = /^\s*-{2,}(?: +-+)+\s*$/;
const SOLID = /^\s*-{3,}\s*$/;
const GRID_RULE = /^\s*\+(?:[-=:]+\+)+\s*$/;
const PIPE_RULE = /^(?=.*\|)\s*(?:\|\s*)?:?-+:?\s*(?:[|+]\s*:?-+:?\s*)*(?:\|\s*)?$/;
const MOST_CELLS = 250_000;
const RULES: Record<string, string> = { l: ":--", c: ":-:", r: "--:" };

/** Short rows are filled up, so a small text could make a huge table. */
function checkSize(cells: number): void {
  if (cells <= MOST_CELLS) return;
  throw new Fault(`a table has more than ${MOST_CELLS.toLocaleString("en")} cells`, {
    hint: "Offer large data as a file.",
  });
}

/** The first row is the header. */
export function pipeTable(rows: string[][], sides: string[]): string[] {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  checkSize(width * rows.length);
  const line = (cell: (column: number) => string) =>
    `| ${Array.from({ length: width }, (_, at) => cell(at)).join(" | ")} |`;
  const escaped = (text = "") => mapProse(text, (prose) => prose.replace(/(?<!\\)\|/g, "\\|"));
  const [header = "", ...body] = rows.map((row) => line((at) => escaped(row[at])));
  return [header, line((at) => RULES[sides[at] ?? ""] ?? "---"), ...body];
}

function sideOf(rule: string): string {
  return /^:.*:$/.test(rule.trim()) ? "c" : rule.trim().endsWith(":") ? "r" : /^\s*:/.test(rule) ? "l" : "";
}

function indexFrom(lines: string[], start: number, test: (line: string) => boolean): number {
  let at = start;
  while (at < lines.length && !test(lines[at] ?? "")) at++;
  return at;
}

const isBlank = (line = "") => !line.trim();

/** The cells of a row that spans several lines. */
function cellsOf(lines: string[], starts: number[]): string[] {
  return starts.map((start, column) =>
    lines
      .map((line) => line.slice(column === 0 ? 0 : start, starts[column + 1]).trim())
      .join(" ")
      .trim(),
  );
}

function groups(lines: string[], isBorder: (line: string) => boolean): string[][] {
  const all: string[][] = [[]];
  for (const line of lines) {
    if (isBorder(line)) all.push([]);
    else all.at(-1)?.push(line);
  }
  return all.filter(({ length }) => length > 0);
}

function dashedTable(lines: string[], start: number): Table | undefined {
  const isFramed = SOLID.test(lines[start] ?? "");
  const ruleAt = indexFrom(lines, start, (line) => DASHES.test(line) || isBlank(line));
  const rule = lines[ruleAt] ?? "";
  if (!DASHES.test(rule) || (!isFramed && ruleAt > start + 1)) return undefined;
  const header = lines.slice(start + Number(isFramed), ruleAt);
  const isClosing = (line: string) => DASHES.test(line) || SOLID.test(line);
  const needsClosing = isFramed || header.length === 0;
  const end = indexFrom(lines, ruleAt + 1, (line) => isClosing(line) || (!needsClosing && isBlank(line)));
  if ((needsClosing && end === lines.length) || isBlank(lines[ruleAt + 1])) return undefined;
  const body = lines.slice(ruleAt + 1, end);
  const rows = body.some(isBlank) ? groups(body, isBlank) : body.map((line) => [line]);
  const columns = [...rule.matchAll(/-+/g)];
  const starts = columns.map(({ index }) => index);
  // The header's place over its dashes gives the alignment.
  const model = header[0] ?? body[0] ?? "";
  const sides = columns.map(({ index, 0: { length } }) =>
    isBlank(model[index]) ? (isBlank(model[index + length - 1]) ? "c" : "r") : "l",
  );
  checkSize(starts.length * (header.length + body.length));
  const cells = [header, ...rows].map((row) => cellsOf(row, starts));
  return { lines: pipeTable(cells, sides), length: end - start + Number(isClosing(lines[end] ?? "")) };
}

/** Its rules are solid, like those that part a text. So it counts only where the second one ends no paragraph. */
function oneColumnTable(lines: string[], start: number): Table | undefined {
  const isRule = (line = "") => SOLID.test(line);
  if (!isRule(lines[start])) return undefined;
  const second = indexFrom(lines, start + 1, (line) => isRule(line) || isBlank(line));
  if (second === start + 1 || !isRule(lines[second])) return undefined;
  const hasHeader = !isBlank(lines[second + 1]);
  const end = hasHeader
    ? indexFrom(lines, second + 1, (line) => isRule(line) || line.startsWith("```"))
    : second;
  if (!isRule(lines[end]) || end === second + 1) return undefined;
  const body = lines.slice((hasHeader ? second : start) + 1, end);
  const rows = body.some(isBlank) || hasHeader ? groups(body, isBlank) : body.map((line) => [line]);
  const cells = [
    hasHeader ? lines.slice(start + 1, second) : [],
    ...(rows.length > 1 ? rows : body.map((line) => [line])),
  ];
  return {
    lines: pipeTable(
      cells.map((row) => cellsOf(row, [0])),
      ["l"],
    ),
    length: end - start + 1,
  };
}

function gridTable(lines: string[], start: number): Table | undefined {
  if (!GRID_RULE.test(lines[start] ?? "") || !/^\s*\|/.test(lines[start + 1] ?? "")) return undefined;
  const own = lines.slice(
    start,
    indexFrom(lines, start, (line) => !/^\s*[+|]/.test(line)),
  );
  const starts = [...(own[0] ?? "").matchAll(/\+(?=[-=:])/g)].map(({ index }) => index);
  checkSize(starts.length * own.length);
  const isBorder = new Set(starts);
  const unframed = (line: string) =>
    line
      .trimEnd()
      .replace(/\|/g, (bar, at, whole) => (isBorder.has(at) || at === whole.length - 1 ? " " : bar));
  const rows = groups(own, (line) => GRID_RULE.test(line)).map((row) => cellsOf(row.map(unframed), starts));
  if (rows.length === 0) return undefined;
  const headed = own.find((line) => GRID_RULE.test(line) && line.includes("="));
  const sides = (headed ?? own[0] ?? "").split("+").slice(1).map(sideOf);
  return { lines: pipeTable(headed ? rows : [[], ...rows], sides), length: own.length };
}

function pipeCells(line: string): string[] {
  return segmentsOf(line.trim().replace(/^\||(?<!\\)\|$/g, ""))
    .map(({ kind, source }) => (kind === "text" ? source.replace(/(?<!\\)\|/g, "\n") : source))
    .join("")
    .split("\n")
    .map((cell) => cell.trim());
}

/** Pandoc fills up a short header, and ends the table at the first line without a bar. */
function loosePipeTable(lines: string[], start: number): Table | undefined {
  const [header = "", rule = ""] = lines.slice(start, start + 2);
  if (!header.includes("|") || !PIPE_RULE.test(rule) || /^\s*>/.test(header)) return undefined;
  const sides = pipeCells(rule.replaceAll("+", "|")).map(sideOf);
  const end = indexFrom(lines, start + 2, (line) => !line.includes("|"));
  const rows = [header, ...lines.slice(start + 2, end)].map(pipeCells);
  checkSize(sides.length * rows.length);
  const indent = /^ */.exec(header)?.[0].replace(/^ {4,}$/, "");
  const table = pipeTable(
    rows.map((row) => sides.map((_, at) => row[at] ?? "")),
    sides,
  );
  return { lines: table.map((line) => indent + line), length: end - start };
}

export function tableAt(lines: string[], start: number): Table | undefined {
  const startsBlock = isBlank(lines[start - 1]);
  return (
    loosePipeTable(lines, start) ??
    gridTable(lines, start) ??
    (startsBlock ? (dashedTable(lines, start) ?? oneColumnTable(lines, start)) : undefined)
  );
}
