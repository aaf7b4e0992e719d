import { nameKey } from "./role.ts";

/** Spreadsheets drop leading zeros, and write 1001 as 1001.0 or 1,001. */
function asNumber(id: string): string {
  const digits = nameKey(id)
    .replace(/[.,]0{1,2}$/, "")
    .replace(/[.,' ](?=\d{3}(\D|$))/g, "");
  return /^\d+$/.test(digits) ? digits.replace(/^0+(?=\d)/, "") : "";
}

function asName(name: string): string {
  return nameKey(name).split(/[ ,]+/).sort().join(" ");
}

/** Finds the one student whom a typed id means: by id, else by its number, else by name. */
export function idFinder<S extends { id: string; name?: string }>(
  students: S[],
): (typed: string) => S | undefined {
  const indexed = (spell: (text: string) => string, field: "id" | "name") => {
    const index = new Map<string, S | undefined>();
    for (const student of students) {
      const key = spell(student[field] ?? "");
      if (key) index.set(key, index.has(key) ? undefined : student);
    }
    return (typed: string) => index.get(spell(typed));
  };
  const finders = [indexed(nameKey, "id"), indexed(asNumber, "id"), indexed(asName, "name")];
  return (typed) => finders.map((find) => find(typed)).find(Boolean);
}
