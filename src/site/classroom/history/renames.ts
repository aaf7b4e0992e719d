// Work is stored under the first name of its set and its exercise, so it outlasts a rename and its undoing.
import { settings } from "../../browser/page/page.ts";
import type { Renames } from "../../records.ts";
import type { Attempt, Blank, Listing, Role } from "./records.ts";

type AnyRecord = Role | Attempt | Blank | Listing;

/** `index` chooses from the names in `Renames`. */
function renamed<T extends AnyRecord>(record: T, index: number): T {
  const nameOf = (kind: keyof Renames, name: string) =>
    settings.renames?.[kind].find((names) => names.includes(name))?.[index] ?? name;
  if ("numbers" in record)
    return { ...record, set: nameOf("sets", record.set), exercise: nameOf("exercises", record.exercise) };
  if ("answers" in record) {
    const place = record.place && { ...record.place, set: nameOf("sets", record.place.set) };
    return { ...record, exercise: nameOf("exercises", record.exercise), place };
  }
  return "name" in record ? { ...record, name: nameOf("sets", record.name) } : record;
}

export function asStored<T extends AnyRecord>(record: T): T {
  return renamed(record, 1);
}

export function asCalledNow<T extends AnyRecord>(record: T): T {
  return renamed(record, 0);
}
