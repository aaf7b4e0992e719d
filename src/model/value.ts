import type { Numeric } from "./answer.ts";

/** A generator's variable, as the Python and R glue send it. Matrices are nested lists. */
export type Value = null | boolean | number | string | Value[] | Tagged;

export type Tagged =
  | { type: "exact"; text: string }
  | { type: "nonfinite"; text: string }
  | { type: "formula"; text: string; tex?: string; number?: number }
  | { type: "table"; columns: string[]; rows: Value[][] }
  | { type: "record"; fields: Variables }
  | { type: "function" }
  | { type: "other"; text: string };

export type Variables = Record<string, Value>;

/** What Python or R tells apart and a `Value` does not. Code that is printed needs it. */
export interface Kind {
  name?: "float" | "tuple" | "set" | "NULL";
  /** Those of an R vector. */
  names?: string[];
  /** Those of its items or fields that have one. */
  inner?: Record<string, Kind>;
  /** A dictionary's keys in their order, each with its spelling, unless all are words. */
  keys?: [string, string][];
}

export function isTagged(value: Value | undefined): value is Tagged {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function numericOf(value: Value | undefined): Numeric | undefined {
  if (typeof value === "number") return value;
  if (!isTagged(value)) return undefined;
  if (value.type === "exact") return value.text;
  return value.type === "formula" ? value.number : undefined;
}

/** R has no scalars, so a single value stands for a list of one. */
export function listOf(value: Value): Value[] {
  if (isTagged(value) && value.type === "table") return value.rows;
  return Array.isArray(value) ? value : [value];
}
