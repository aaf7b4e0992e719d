import { Fault } from "../exercise/fault.ts";
import type { Row } from "./table.ts";

function cellText(value: unknown): string {
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? "");
}

/** The rows of the first sheet that has any. */
export async function workbookRows(bytes: Buffer, file: string): Promise<Row[]> {
  const { default: readWorkbook } = await import("read-excel-file/node");
  try {
    const sheets = await readWorkbook(bytes);
    const rows = sheets.find(({ data }) => data.length > 0)?.data ?? [];
    return rows.map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }));
  } catch {
    throw new Fault("cannot be read as an .xlsx workbook", {
      file,
      hint: 'Save it again as .xlsx, without a password, or as "CSV UTF-8".',
    });
  }
}
