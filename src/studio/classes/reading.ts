// How a list that was dropped or pasted is read. Unlike a roster, it may have no headings and no ids.
import { type ClassStudent, classIn, type SchoolClass } from "../../course/roster/class-file.ts";
import { type Columns, findColumns, hasHeadings } from "../../course/roster/roster-columns.ts";
import type { Row } from "../../files/tables/row.ts";

/** Columns count from 0. */
export interface Mapping {
  /** "names" where there is no such column. It is absent until the teacher chooses, where several could be it. */
  id?: number | "names";
  name: number[];
  language?: number;
  print?: number;
}

type Table = Pick<Columns, "header" | "body" | "logins">;

const LIST_MARK = /^(?:\d{1,3}[.)]|[-–•*])\s+/;
const ID_THEN_NAME = /^(\S*\d\S*)\s+(.+)$/;

const widthOf = (rows: Row[]) => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
const indexesOf = (rows: Row[]) => Array.from({ length: widthOf(rows) }, (_, index) => index);
const column = (rows: Row[], index: number) => rows.map(({ cells }) => cells[index] ?? "");

function holdsIds(rows: Row[], index: number): boolean {
  const cells = column(rows, index);
  return cells.every((cell) => /^\S*[\d@]\S*$/.test(cell)) && new Set(cells).size === cells.length;
}

/** Headings that we do not know still stand out over a column of ids. */
export function seemsHeaded(rows: Row[]): boolean {
  const standsOut = (index: number) => holdsIds(rows.slice(1), index) && !holdsIds(rows, index);
  return hasHeadings(rows) || (rows.length > 2 && indexesOf(rows).some(standsOut));
}

const asOneCell = ({ line, cells }: Row) => ({ line, cells: [cells.filter(Boolean).join(", ")] });

/** In typed lines, a comma is part of a name, and an id may come before it. */
function linesOf(rows: Row[]): Row[] {
  if (widthOf(rows) > 1 && indexesOf(rows).some((index) => holdsIds(rows, index))) return rows;
  const texts = rows.map((row) => asOneCell(row).cells.join().replace(LIST_MARK, ""));
  const hasIds = texts.every((text) => ID_THEN_NAME.test(text));
  return texts.map((text, at) => ({
    line: rows[at]?.line ?? 0,
    cells: hasIds ? (ID_THEN_NAME.exec(text)?.slice(1) ?? []) : [text],
  }));
}

/** The rows' numbers change when a student joins, and birthdays are no ids. */
function holdsOtherNumbers(rows: Row[], index: number): boolean {
  const isDate = (cell: string) => /^\d{1,4}([./-])\d\d?\1\d{1,4}$/.test(cell);
  return column(rows, index).every(
    (cell, at) => cell.replace(/[.)]$/, "") === String(at + 1) || isDate(cell),
  );
}

function guessed(body: Row[], name?: number[], taken: (number | undefined)[] = []): Mapping {
  const all = indexesOf(body).filter((index) => !taken.includes(index) && column(body, index).some(Boolean));
  const ids = all.filter(
    (index) => !name?.includes(index) && holdsIds(body, index) && !holdsOtherNumbers(body, index),
  );
  const texts = all.filter((index) => !column(body, index).some((cell) => /[\d@]/.test(cell)));
  // A pair of columns holds first and last names, unless the first has both.
  const isWhole = column(body, texts[0] ?? 0).every((cell) => /\S\s\S/.test(cell));
  return {
    id: ids.length > 1 ? undefined : (ids[0] ?? "names"),
    name: name?.length ? name : texts.slice(0, isWhole ? 1 : 2),
  };
}

export function tableIn(
  rows: Row[],
  { isHeaded, isTyped, knownIds }: { isHeaded: boolean; isTyped?: boolean; knownIds?: string[] },
): Table & { mapping: Mapping } {
  if (!isHeaded) {
    const body = isTyped || widthOf(rows) === 1 ? linesOf(rows) : rows;
    const header = { line: 0, cells: indexesOf(body).map(() => "") };
    return { header, body, logins: [], mapping: guessed(body) };
  }
  const {
    header,
    body,
    logins,
    id,
    name,
    language,
    print,
    idCandidates = [],
  } = findColumns(rows, {
    printedIds: knownIds,
    mayLackIds: true,
  });
  if (isTyped && header.cells.length === 1)
    return {
      header,
      body: body.map(asOneCell),
      logins,
      mapping: { id: id ?? "names", name: id === undefined ? [0] : name },
    };
  const guess = guessed(body, name, [id, language, print]);
  const isUnclear = idCandidates.length > 1;
  const mapping = { id: id ?? (isUnclear ? undefined : guess.id), name: guess.name, language, print };
  return { header, body, logins, mapping };
}

/** Names serve as ids. The same name keeps the id that it had, and namesakes are numbered. */
function withIdsFromNames({ header, body }: Table, name: number[], before: ClassStudent[]): Table {
  const width = header.cells.length;
  const taken = new Set<string>();
  const idOf = (text: string) => {
    const known = before.filter((each) => each.name === text || each.id === text).map(({ id }) => id);
    let id = known.find((each) => !taken.has(each.toLowerCase())) ?? text;
    for (let count = 2; text && taken.has(id.toLowerCase()); count++) id = `${text} (${count})`;
    taken.add(id.toLowerCase());
    return id;
  };
  const withId = ({ line, cells }: Row, id: string) => ({
    line,
    cells: [...header.cells.map((_, index) => cells[index] ?? ""), id, ...cells.slice(width)],
  });
  const nameIn = ({ cells }: Row) =>
    name
      .map((index) => cells[index] ?? "")
      .join(" ")
      .replace(/\s+/g, " ")
      .trim();
  return {
    header: withId(header, "id"),
    body: body
      .filter(({ cells }) => cells.join() !== header.cells.join())
      .map((row) => withId(row, idOf(nameIn(row)))),
    logins: [],
  };
}

/** What the new list does not say of a student stays as it was `before`. */
export function classOf(table: Table, mapping: Mapping, before: ClassStudent[] = []): SchoolClass {
  const { id, name, language, print } = mapping;
  const columns =
    typeof id === "number"
      ? { ...table, id }
      : { ...withIdsFromNames(table, name, before), id: table.header.cells.length };
  const read = classIn({ ...columns, name, language, print });
  const earlier = new Map(before.map((student) => [student.id.toLowerCase(), student]));
  const students = read.students.map((student) => {
    const known = earlier.get(student.id.toLowerCase());
    return {
      ...student,
      id: known?.id ?? student.id,
      language: language === undefined ? known?.language : student.language,
      print: print === undefined ? known?.print : student.print,
    };
  });
  return { ...read, students };
}
