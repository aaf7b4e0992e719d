// A value as a programming language writes it.
import { shortDecimal } from "../../../model/decimal.ts";
import { isTagged, type Kind, type Value } from "../../../model/value.ts";
import { display } from "./display.ts";

interface Syntax {
  /** True, false, and no value. */
  words: [string, string, string];
  list(items: string[], value: Value[], kind?: Kind): string;
  record?(fields: [key: string, item: string][]): string;
  quote?(text: string): string;
  infinity?: string;
  /** It tells 2.0 from 2. */
  hasFloats?: boolean;
}

const between =
  (open: string, close: string, comma = ", ") =>
  (items: string[]) =>
    open + items.join(comma) + close;
const [square, round, braces] = [between("[", "]"), between("(", ")"), between("{", "}")];
const pairs = (sign: string) => (fields: [string, string][]) =>
  braces(fields.map((field) => field.join(sign)));

const PYTHON: Syntax = {
  words: ["True", "False", "None"],
  list(items, _, kind) {
    if (kind?.name === "tuple") return items.length === 1 ? `(${items[0]},)` : round(items);
    if (kind?.name === "set") return items.length === 0 ? "set()" : braces(items);
    return square(items);
  },
  record: pairs(": "),
  quote: (text) =>
    text.includes("'")
      ? JSON.stringify(text)
      : `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"')}'`,
  infinity: "float('inf')",
  hasFloats: true,
};

const named = (key: string, item: string) => `${key.replace(/^"([a-zA-Z][\w.]*)"$/, "$1")} = ${item}`;
const withNames = (items: string[], kind?: Kind) =>
  items.map((item, at) => (kind?.names?.[at] ? named(JSON.stringify(kind.names[at]), item) : item));

const R: Syntax = {
  words: ["TRUE", "FALSE", "NA"],
  list(items, value, kind) {
    const isMatrix = value.every((row) => Array.isArray(row) && row.length === (value[0] as Value[]).length);
    const isVector = value.every(
      (item) => !Array.isArray(item) && !(isTagged(item) && item.type === "record"),
    );
    return (isVector ? "c" : isMatrix ? "rbind" : "list") + round(withNames(items, kind));
  },
  record: (fields) => `list${round(fields.map((field) => named(...field)))}`,
  infinity: "Inf",
};

const C: Syntax = { words: ["true", "false", "NULL"], list: braces, infinity: "INFINITY", hasFloats: true };
const SQUARE: Syntax = { words: ["true", "false", "null"], list: square, hasFloats: true };

/** By the names that a fence or a file's ending may give. */
const LANGUAGES: Record<string, Syntax> = {
  "python py python3 py3 pycon ipython sage": PYTHON,
  r: R,
  "c h cpp c++ cc": C,
  "java cs csharp c#": { ...C, words: SQUARE.words, infinity: undefined },
  "go golang": { ...C, words: ["true", "false", "nil"], infinity: "math.Inf(1)" },
  lua: { ...C, words: ["true", "false", "nil"], infinity: "math.huge" },
  "javascript js typescript ts json": {
    ...SQUARE,
    record: pairs(": "),
    infinity: "Infinity",
    hasFloats: false,
  },
  "php dart yaml": SQUARE,
  "rust rs": { ...SQUARE, words: ["true", "false", "None"] },
  "ruby rb swift": { ...SQUARE, words: ["true", "false", "nil"] },
  "julia jl": { ...SQUARE, words: ["true", "false", "nothing"], infinity: "Inf" },
  "haskell hs": { ...SQUARE, words: ["True", "False", "Nothing"] },
  "kotlin kt": { ...SQUARE, list: between("listOf(", ")") },
  scala: { ...SQUARE, list: between("List(", ")") },
  "matlab octave": {
    words: ["true", "false", "NaN"],
    list: (items, value) => (value.some(Array.isArray) ? `[${items.join("; ")}]` : square(items)),
    infinity: "Inf",
  },
  sql: { words: ["TRUE", "FALSE", "NULL"], list: round, quote: (text) => `'${text.replaceAll("'", "''")}'` },
  "bash sh": { words: ["true", "false", '""'], list: between("(", ")", " ") },
};
const SYNTAXES = new Map(
  Object.entries(LANGUAGES).flatMap(([names, syntax]) => names.split(" ").map((name) => [name, syntax])),
);

/** Without float noise, but with all the digits that the key was computed from. */
function numberText(value: number, kind: Kind | undefined, syntax: Syntax): string {
  const text = shortDecimal(value) === undefined && syntax !== R ? String(value) : display(value).code;
  const isFloat = kind?.name === "float" || !Number.isInteger(value);
  return isFloat && syntax.hasFloats && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function written(value: Value, kind: Kind | undefined, format: string, syntax: Syntax): string {
  const { words, quote = JSON.stringify } = syntax;
  const inner = (item: Value, name: string | number) => written(item, kind?.inner?.[name], format, syntax);
  if (value === null) return syntax === R && kind?.name === "NULL" ? "NULL" : words[2];
  if (typeof value === "boolean") return words[value ? 0 : 1];
  if (typeof value === "string") return quote(value);
  if (typeof value === "number")
    return format ? display(value, format).code : numberText(value, kind, syntax);
  if (Array.isArray(value)) return syntax.list(value.map(inner), value, kind);
  if (value.type === "record" && syntax.record) {
    // JavaScript has put the keys that are numbers first.
    const keys = kind?.keys ?? Object.keys(value.fields).map((name) => [name, undefined] as const);
    return syntax.record(
      keys.map(([name, own]) => [
        (syntax === PYTHON && own) || quote(name),
        inner(value.fields[name] ?? null, name),
      ]),
    );
  }
  if (value.type === "table" && syntax.record) {
    const columns = value.columns.map((name, at) => [name, value.rows.map((row) => row[at] ?? null)]);
    const text = written({ type: "record", fields: Object.fromEntries(columns) }, undefined, format, syntax);
    return syntax === R ? text.replace("list", "data.frame") : text;
  }
  if (value.type === "nonfinite" && /inf/i.test(value.text) && syntax.infinity)
    return (value.text.startsWith("-") ? "-" : "") + syntax.infinity;
  if (value.type === "nonfinite" && value.text === "NA") return words[2];
  const { code } = display(value, format);
  if (value.type !== "formula" || syntax !== PYTHON) return code;
  return code.replaceAll("^", "**").replace(/(?<=\d)i$/, "j");
}

/** The code round a tag, on its line. */
export interface CodePlace {
  /** As the block names it, or else the generator's. */
  language: string;
  /** It is a block that names no language, which may as well hold data. */
  isUnnamedBlock: boolean;
  before: string;
  after: string;
}

function isInQuotes(before: string): boolean {
  return /["']/.test(
    before.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<=[\w)\]]{3}|[)\]])'|(?:#|\/\/).*/g, ""),
  );
}

/** The author has written the brackets, as in `[#< xs >#]` and `c(#< xs >#)`. Those of a call do not count. */
function isInOwnBrackets({ before, after }: CodePlace): boolean {
  const opens = /(?:[[{]|(?:\b(?:c|listOf|arrayOf|List|asList|of)|(?<![\w.)\]]))\()\s*$/;
  return opens.test(before) && /^\s*[\]})]/.test(after);
}

/** `-3**2` is -9, and `6/1/3` is 2. `x--3` and R's `x<-3` are other operators. */
function needsBrackets(text: string, { before, after }: CodePlace, syntax: Syntax): boolean {
  const isBase = /^\s*(?:\*\*|\.?\^)/.test(after);
  if (/^-?\d+\/\d+$/.test(text) && (isBase || /(?:[/%^]|\*\*)\s*$/.test(before))) return true;
  return /^-[\d.]/.test(text) && (isBase || before.endsWith("-") || (syntax === R && before.endsWith("<")));
}

/** Undefined where the value looks as it does in any other code. Text goes in as it stands. */
export function literal(
  value: Value,
  kind: Kind | undefined,
  format: string,
  place: CodePlace,
): string | undefined {
  const syntax = SYNTAXES.get(place.language.toLowerCase());
  if (!syntax || typeof value === "string") return undefined;
  const isString = isInQuotes(place.before);
  // A list's own quotes would end the string that it stands in.
  if (value !== null && typeof value === "object" && isString) return undefined;
  const isTable = isTagged(value) && value.type === "table";
  const isAlone = !place.before.trim() && !place.after.trim();
  if (isAlone && (isTable || (Array.isArray(value) && place.isUnnamedBlock))) return undefined;
  if (Array.isArray(value) && isInOwnBrackets(place)) {
    const items = value.map((item, at) => written(item, kind?.inner?.[at], format, syntax));
    return (syntax === R ? withNames(items, kind) : items).join(", ");
  }
  const text = written(value, kind, format, syntax);
  return !isString && !format.includes("+") && needsBrackets(text, place, syntax) ? `(${text})` : text;
}
