import { tidyMaths, withoutFullStop, withoutLeftSide } from "../typed-text.ts";
import type { Entries } from "./entries.ts";
import { withoutScalar } from "./multiple.ts";
import { unbracketed, unquoted } from "./several.ts";
import { AND, OR, saysNone } from "./words.ts";

const JOINING = new RegExp(`(?<![-+*/^=])[,;]? (${OR}|${AND}|v) (?![=≈*/^]|[-+] )`, "giu");

/** Rewrites `{x = 2 or x = 3}` as entries and separators. It is empty where the text says that there are none. */
export function entriesIn(typed: string, { multiple, variables = [] }: Entries): string {
  const oneLine = unquoted(typed)
    .trim()
    .replace(/[,;]?[^\S\n]*\n\s*/g, ";")
    .replace(/[∨∧]/g, " or ");
  const tidy = withoutFullStop(tidyMaths(oneLine)).replace(/^\p{L} ?∈ ?/u, "");
  // A letter that is a variable, or e among variables, joins nothing, unless an x = follows.
  const factors = variables.length > 0 ? [...variables, "e"] : [];
  const joined = tidy.replace(JOINING, (all, word: string, at: number) => {
    const joins = !factors.includes(word) || /^\p{L}_?\d* ?=/u.test(tidy.slice(at + all.length));
    return joins ? (tidy.includes(";") ? "; " : ", ") : all;
  });
  const text = unbracketed(withoutScalar(withoutLeftSide(joined), multiple));
  if (saysNone(text)) return "";
  // A column, as NumPy prints it.
  if (/^(?:\[[^[\],;]+\],? ?)+$/.test(text)) return text.slice(1, -1).replace(/\],? ?\[/g, "; ");
  return text.replace(/(?<=^|[,; ])(?:\p{L}|\\?lambda)_?\{?(?:\d+(?:[,/]\d)?)?\}? ?[=≈] ?/gu, "");
}

/** In braces, a minus is a sign and not a subtraction. */
export function listTex(items: string[]): string {
  return items.map((item) => `{${item}}`).join(";\\ \\allowbreak ") || "\\{\\}";
}
