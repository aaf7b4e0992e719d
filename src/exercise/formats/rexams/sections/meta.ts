// An exercise's meta-information.
import { Fault } from "../../../../model/fault.ts";
import type { Line } from "../source.ts";

/** By key, in lower case. `exextra[a,numeric]` has the key `exextra[a]`. */
export type Meta = Map<string, Line & { key: string }>;

/** An empty value counts as none, except to say that the key is missing. */
export function setMeta(meta: Meta, key: string, text: string, line: number): void {
  const name = key.toLowerCase();
  if (text || (name === "exsolution" && !meta.has(name))) meta.set(name, { key, text, line });
}

export function required(meta: Meta, key: "extype" | "exsolution", isDrawn = true) {
  const entry = meta.get(key);
  if (entry?.text) return entry;
  if (entry) {
    throw new Fault(isDrawn ? "this draw left exsolution empty" : "exsolution is empty", {
      line: entry.line,
      hint: isDrawn
        ? "A helper such as num_to_schoice() gives NULL when it finds no options. Draw again in the code until it does."
        : 'Give the key there. For a text that the teacher marks, write "nil", with the exstringtype "essay".',
      badDraw: true,
    });
  }
  const value = key === "extype" ? "num" : "42";
  throw new Fault(`the meta-information has no ${key}`, {
    line: [...meta.values()][0]?.line,
    hint: `Add a line such as "${key}: ${value}" under the heading Meta-information, or \\${key}{${value}} in an .Rnw file.`,
    badDraw: key === "exsolution",
  });
}
