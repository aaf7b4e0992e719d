import type { Tagged, Variables } from "../../../model/value.ts";

/** A table's rows, each with its values by the name of their column. */
export function recordsOf({ columns, rows }: Extract<Tagged, { type: "table" }>): Variables[] {
  return rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index] ?? null])));
}
