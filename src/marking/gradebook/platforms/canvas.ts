// Canvas wants its own columns first, in its own order and up to Section. It finds students by ID.
import { Fault } from "../../../model/fault.ts";
import type { Platform } from "./platform.ts";

/** A column with one of these in its heading is passed over without a word. */
const RESERVED = /(Current|Final) (Score|Points|Grade)|Override (Score|Grade)/g;
/** How an assignment that exists is headed. */
const WITH_ID = /^(.*)\s\((\d+)\)$/;

const isHeader = ([first, second, third]: string[]) =>
  (first === "Student" && second === "ID") || (first === "LastName" && third === "ID");

/** Canvas writes two decimals, in the teacher's locale: `1,400.70`, `1.400,70` or `1 400,70`. */
function pointsIn(cell = ""): number | undefined {
  const [, whole, decimals = 0] = /^(\d[\d\s.,'’]*?)(?:[.,](\d{1,2}))?$/.exec(cell) ?? [];
  return whole ? Number(`${whole.replace(/\D/g, "")}.${decimals}`) : undefined;
}

export const canvas: Platform = (all) => {
  const start = all.findIndex(({ cells }) => isHeader(cells) && cells.includes("Section"));
  const header = all[start]?.cells;
  if (!header) {
    throw new Fault(
      'is not an export of a Canvas gradebook, which starts with "Student", "ID" and has "Section"',
      {
        hint: "In Canvas, choose Grades, Export.",
        inTerminal: "In Canvas, choose Grades, Export, and give that file as --roster.",
      },
    );
  }
  const width = header.indexOf("Section") + 1;
  const body = all.slice(start + 1);
  const possible = body.find(({ cells }) => cells[0] === "Points Possible")?.cells;
  return {
    header,
    rows: body.filter(({ cells }) => cells[0] && cells !== possible),
    idColumns: [...header.keys()].filter((index) => index < width && /\bID$/.test(header[index] ?? "")),
    loginColumns: [header.indexOf("SIS Login ID")],
    nameColumns: header[0] === "Student" ? [0] : [0, 1],
    table({ item, most, totals }) {
      const fresh = item.replace(RESERVED, (words) => words.toLowerCase()).replace(WITH_ID, "$1 [$2]");
      const names = [item, fresh].map((name) => name.toLowerCase());
      const existing = header.filter((heading) =>
        [heading, WITH_ID.exec(heading)?.[1]].some(
          (name) => WITH_ID.test(heading) && names.includes(name?.toLowerCase() ?? ""),
        ),
      );
      const [heading = fresh, other] = existing;
      if (other)
        throw new Fault(`has two assignments called "${item}"`, {
          hint: `Give its whole heading as the name, such as "${heading}".`,
          inTerminal: `Choose one: --item "${heading}".`,
        });
      const theirs = pointsIn(possible?.[header.indexOf(heading)]) ?? most;
      const outcome =
        existing.length > 0 ? `It fills "${heading}"` : `It offers "${heading}" as a new assignment`;
      const mismatch = theirs === most ? "" : `, which is out of ${theirs} points there and of ${most} here`;
      const own = (cells: string[]) => Array.from({ length: width }, (_, index) => cells[index] ?? "");
      return {
        rows: [
          [...own(header), heading],
          [...own(["Points Possible"]), theirs],
          ...totals.map(({ row, total }) => [...own(row.cells), total]),
        ],
        advice: `In Canvas, choose Grades, Import. ${outcome}${mismatch}.`,
      };
    },
  };
};
