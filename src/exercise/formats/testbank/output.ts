import { Fault } from "../../../model/fault.ts";
import { LIMITS } from "../../../model/limits.ts";

/** What a script printed. `spelt` has every number as the text that it was printed as. */
export interface Printed {
  data: Record<string, unknown>;
  spelt: Record<string, unknown>;
}

const TOKEN = /"(?:[^"\\]|\\.)*"?|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|-?Infinity|NaN|[{}[\]]/g;

/** The JSON object that starts at `start`. Python prints NaN and Infinity, which JSON has not. */
function objectAt(output: string, start: number): (Printed & { end: number }) | undefined {
  let depth = 0;
  for (const token of output.slice(start).matchAll(TOKEN)) {
    if (token[0] === "{" || token[0] === "[") depth++;
    if (depth > LIMITS.nesting) return undefined;
    if (token[0] === "]") depth--;
    if (token[0] !== "}" || --depth > 0) continue;
    const end = start + token.index + 1;
    const parse = (quoted: RegExp) =>
      JSON.parse(output.slice(start, end).replace(TOKEN, (text) => (quoted.test(text) ? `"${text}"` : text)));
    try {
      return { data: parse(/^(-?I|N)/), spelt: parse(/^[-\dIN]/), end };
    } catch {
      return undefined;
    }
  }
  return undefined;
}

/** The last object with the wanted key, whatever else was printed around it. */
export function findJson(output: string, key: string): Printed | undefined {
  const openings = /\{\s*"/g;
  let found: Printed | undefined;
  for (
    let tries = 0, opening = openings.exec(output);
    opening && tries < 200;
    tries++, opening = openings.exec(output)
  ) {
    const printed = objectAt(output, opening.index);
    if (printed) openings.lastIndex = printed.end;
    if (printed && key in printed.data) found = printed;
  }
  return found;
}

export function requireJson(output: string, key: string): Printed {
  const printed = findJson(output, key);
  if (printed) return printed;
  throw new Fault(`the script printed no JSON object with "${key}"`, {
    hint: output.trim()
      ? `It printed: ${output.trim().slice(0, 200)}`
      : "End it with print(json.dumps(…)) or cat(toJSON(…)).",
  });
}

/** jsonlite wraps each scalar in an array. */
export function unboxed(value: unknown): unknown {
  if (Array.isArray(value))
    return value.length === 1 && typeof value[0] !== "object" ? value[0] : value.map(unboxed);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, unboxed(item)]));
}

/** jsonlite writes `c()` as `{}`, and `list()` as `[]`. */
export function isEmpty(value: unknown): boolean {
  return value === null || (typeof value === "object" && Object.keys(value).length === 0);
}
