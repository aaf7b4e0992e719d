import { Fault } from "../../exercise/fault.ts";
import type { Passage } from "../../exercise/instance.ts";
import { LIMITS } from "../../exercise/limits.ts";
import { suggest } from "../../exercise/suggestion.ts";
import { isTagged, type Value, type Variables } from "../../exercise/value.ts";
import { lineAt } from "../../render/segments.ts";
import { display } from "./display.ts";
import { FilledText } from "./filled-text.ts";
import { recordsOf } from "./records.ts";
import { parseTags, SECTION_TAGS, splitTag, type Tag, VALUE_TAGS } from "./tags.ts";

export interface Scope {
  variables: Variables;
  /** All of the generator's names, for suggestions. */
  defined: string[];
  /** Gets the names of the variables that were used. */
  used?: Set<string>;
  warn?(fault: Fault): void;
}

function fieldsOf(value: Value | undefined): Variables {
  if (Array.isArray(value)) return { ...value } as unknown as Variables;
  if (!isTagged(value)) return {};
  if (value.type === "record") return value.fields;
  if (value.type !== "table") return {};
  return Object.fromEntries(
    value.columns.map((name, index) => [name, value.rows.map((row) => row[index] ?? null)]),
  );
}

/** The value at a dotted name, and the first step that was taken. The longest step is tried first. */
function descend(fields: Variables, name: string): [Value, string] | undefined {
  for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) {
    const step = name.slice(0, end);
    if (!Object.hasOwn(fields, step)) continue;
    const found = end === name.length ? [fields[step]] : descend(fieldsOf(fields[step]), name.slice(end + 1));
    if (found) return [found[0] ?? null, step];
  }
  return undefined;
}

function lookUp(name: string, items: Value[], scope: Scope): Value {
  if (name === "." && items.length > 0) return items[0] ?? null;
  const inItem = items.map((item) => descend(fieldsOf(item), name)).find(Boolean);
  if (inItem) return inItem[0];
  const [value, variable] = descend(scope.variables, name) ?? [];
  if (variable !== undefined) {
    scope.used?.add(variable);
    return value ?? null;
  }
  const [first = ""] = name.split(".");
  const known = [
    ...items.flatMap((item) => Object.keys(fieldsOf(item))),
    ...Object.keys(fieldsOf(scope.variables[first])).map((field) => `${first}.${field}`),
    ...scope.defined,
  ];
  const isFormula = /[^\p{L}\p{N}_.]/u.test(name);
  throw new Fault("is not a variable of the generator", {
    hint: isFormula
      ? "A tag holds one name. Compute the value in the generator."
      : suggest(name, known) || "Define it there.",
  });
}

function itemsOf(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (isTagged(value) && value.type === "table")
    return recordsOf(value).map((fields) => ({ type: "record", fields }));
  return value ? [value] : [];
}

/** Mustache, except that a name which does not exist is a fault. */
export function fillTemplate(template: Passage, scope: Scope): string {
  if (!template.text.includes("#<")) return template.text;
  const text = new FilledText();
  const valueFor = <T>(
    [, content, start]: Tag,
    items: Value[],
    use: (value: Value, format: string) => T,
  ): T => {
    const { name, format } = splitTag(content);
    try {
      return use(lookUp(name, items, scope), format);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      throw new Fault(`"${name}" ${error.message}`, { ...error.details, line: lineAt(template, start) });
    }
  };
  const fill = (tags: Tag[], items: Value[]): void => {
    for (const tag of tags) {
      const [type, content, start, end, inner = []] = tag;
      if (type === "text") text.addText(content);
      else if (VALUE_TAGS.includes(type)) {
        const isSigned = splitTag(content).format.includes("+");
        const after = template.text.slice(end, end + 40);
        text.addValue(valueFor(tag, items, display), { start, after, isSigned });
      } else if (SECTION_TAGS.includes(type)) {
        const found = valueFor(tag, items, itemsOf);
        if (type === "^" && found.length === 0) fill(inner, items);
        if (type === "#") for (const item of found) fill(inner, [item, ...items]);
      }
      if (text.length > LIMITS.textCharacters) {
        throw new Fault("the text grows past its limit", {
          line: template.line,
          hint: "Offer large data as a file.",
        });
      }
    }
  };
  fill(parseTags(template), []);
  for (const { start, numbers } of scope.warn ? text.runTogether() : []) {
    scope.warn?.(
      new Fault(`drawn values make two numbers run together: "${numbers}"`, {
        line: lineAt(template, start),
        hint: "Put \\cdot or \\times between them, or give the second its sign with #< b:+ >#.",
        flaw: "run-together",
      }),
    );
  }
  return text.toString();
}
