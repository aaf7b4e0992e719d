// Reads an exercise's blanks, and writes the simple ones as ordinary front matter.
import { isMap } from "yaml";
import { BLANK } from "../../../exercise/render/segments.ts";
import { dataIn, settingsDocument } from "../../../files/settings.ts";
import { type SettingValue, withEntry } from "../../../files/settings-edit.ts";
import { Fault } from "../../../model/fault.ts";
import { say } from "../../../wording/studio/editor.ts";
import { difference, type Edit } from "../code/changes.ts";
import { layoutOf } from "../code/layout.ts";
import { intoText, tagFor } from "./cursor.ts";
import { isFunctionName, pythonOf } from "./formula.ts";
import { isNumber, namesBefore, setVariable, variablesOf } from "./variables.ts";

export const BLANK_TYPES = [
  "number",
  "quantity",
  "expression",
  "text",
  "choice",
  "choices",
  "essay",
  "output",
] as const;
export const PRECISIONS = ["usual", "tolerance", "decimals", "figures", "exact"] as const;

/** As the form holds them. */
export interface BlankFields {
  type: (typeof BLANK_TYPES)[number];
  /** The right answer. For a number it is a formula, and otherwise text that may have tags. */
  answer: string;
  precision: (typeof PRECISIONS)[number];
  amount: string;
  unit: string;
  options: { text: string; isRight: boolean }[];
  points: string;
}

export interface Blank {
  name: string;
  type: string;
  /** Where its entry starts. */
  at: number;
  /** Where it is simple enough for the form. */
  fields?: BlankFields;
  /** The right answer in `fields` is the formula of the variable that has the blank's name. */
  hasOwnFormula?: boolean;
}

export const NEW_BLANK: BlankFields = {
  type: "number",
  answer: "",
  precision: "usual",
  amount: "",
  unit: "",
  options: ["", "", ""].map((text) => ({ text, isRight: false })),
  points: "1",
};

export const isNumeric = ({ type }: BlankFields) => type === "number" || type === "quantity";
export const hasOptions = ({ type }: BlankFields) => type === "choice" || type === "choices";
const isText = (value: unknown): value is string => typeof value === "string";

function fieldsOf(name: string, settings: Record<string, unknown>): BlankFields | undefined {
  const { value, key = name, options, unit = "", points = "1", check } = settings;
  const type = BLANK_TYPES.find((each) => each === settings.type);
  const [precision = "usual", second] = PRECISIONS.filter((each) => settings[each] !== undefined);
  if (!type || check || second || !isText(key) || !isText(unit) || !isText(points)) return undefined;
  const amount = precision === "exact" ? "" : String(settings[precision] ?? "");
  if (precision === "exact" && settings.exact !== "true") return undefined;
  const fields = { ...NEW_BLANK, type, precision, amount, unit, points };
  if (type === "essay") return fields;
  if (!hasOptions(fields)) {
    if (value === undefined) return { ...fields, answer: isNumeric(fields) ? key : tagFor(key) };
    return isText(value) && (!isNumeric(fields) || isNumber(value))
      ? { ...fields, answer: value }
      : undefined;
  }
  const right = [value].flat();
  if (!Array.isArray(options) || !options.every(isText) || precision !== "usual") return undefined;
  if (!right.every((each) => isText(each) && options.includes(each))) return undefined;
  return { ...fields, options: options.map((text) => ({ text, isRight: right.includes(text) })) };
}

function settingsIn(text: string) {
  const { from = 0, to = 0 } = layoutOf(text).frontMatter?.inner ?? {};
  return { from, ...settingsDocument(text.slice(from, to)) };
}

/** Whether the front matter can be changed without guessing. */
export function hasSoundSettings(text: string): boolean {
  const { document } = settingsIn(text);
  const isOpen = /^\s*---/.test(text) && !layoutOf(text).frontMatter;
  const isMapping = (node: unknown) => !node || isMap(node);
  return (
    !isOpen &&
    document.errors.length === 0 &&
    isMapping(document.contents) &&
    isMapping(document.get("answers"))
  );
}

export function blanksOf(text: string): Blank[] {
  const { from, document } = settingsIn(text);
  const answers = document.get("answers");
  if (!isMap(answers)) return [];
  const variables = variablesOf(text);
  return answers.items.map(({ key, value }) => {
    const name = String(key);
    const settings = (isMap(value) ? dataIn(value) : {}) as Record<string, unknown>;
    const at = from + ((key as { range?: number[] }).range?.[0] ?? 0);
    const [type, fields] = [String(settings.type ?? ""), fieldsOf(name, settings)];
    const rule = variables.find((variable) => variable.name === name)?.simple?.rule;
    return fields && isNumeric(fields) && fields.answer === name && rule?.kind === "formula"
      ? { name, at, type, fields: { ...fields, answer: rule.formula }, hasOwnFormula: true }
      : { name, at, type, fields };
  });
}

export function freeName(wanted: string, taken: string[]): string {
  for (let n = 1; ; n++) if (!taken.includes(n > 1 ? wanted + n : wanted)) return n > 1 ? wanted + n : wanted;
}

type Settings = Record<string, SettingValue>;

function amountOf(
  typed: string,
  pattern: RegExp,
  complaint: "badTolerance" | "badCount" | "badPoints",
): string {
  const amount = typed.replace(/^\s*±|\s/g, "").replace(",", ".");
  if (pattern.test(amount)) return amount;
  throw new Fault(say(complaint));
}

function precisionOf({ precision, amount }: BlankFields): Settings {
  if (precision === "usual") return {};
  if (precision === "exact") return { exact: true };
  if (precision === "tolerance")
    return { tolerance: amountOf(amount, /^\d*\.?\d+(e-?\d+)?%?$/i, "badTolerance") };
  return { [precision]: amountOf(amount, precision === "figures" ? /^[1-9]\d?$/ : /^-?\d\d?$/, "badCount") };
}

function optionsOf({ type, options }: BlankFields): Settings {
  const filled = options
    .map((option) => ({ ...option, text: option.text.trim() }))
    .filter(({ text }) => text);
  const texts = filled.map(({ text }) => text);
  const right = filled.filter(({ isRight }) => isRight).map(({ text }) => text);
  if (texts.length < 2) throw new Fault(say("tooFewOptions"));
  if (new Set(texts).size < texts.length) throw new Fault(say("equalOptions"));
  if (right.length === 0 || (type === "choice" && right.length > 1)) throw new Fault(say("noRightOption"));
  return { value: type === "choice" ? right[0] : right, options: texts };
}

/** Left as a letter, a variable would make the students' `3x` wrong for `ax`. */
function withTags(expression: string, names: string[]): string {
  const tagged = expression.replace(/#<.*?>#|\\?\p{L}[\p{L}\p{N}_]*/gu, (word) => {
    if (names.includes(word)) return tagFor(word);
    const isProduct =
      /^\p{L}{2,3}$/u.test(word) && !isFunctionName(word) && !/^(pi|log|lg|cot|sec|csc)$/.test(word);
    return isProduct
      ? word.replace(/./gu, (letter) => (names.includes(letter) ? tagFor(letter) : letter))
      : word;
  });
  // A value may be negative, and the square of -3 is not -3^2.
  return tagged.replace(/#<[^#]*>#(?=\s*(\^|\*\*|[²³!]))|(?<=[\p{L}\d)#^]\s*)#<[^#]*>#/gu, "($&)");
}

/** The variable that holds the right answer, or else a constant, or else the code that works it out. */
type Key = Partial<Record<"key" | "value" | "code", string>>;

function keyOf(fields: BlankFields, names: string[], usable: string[] | undefined): Key {
  const answer = fields.answer.trim();
  if (!answer) throw new Fault(say("noAnswer"));
  const named = /^#<\s*([\p{L}\p{N}_.]+)\s*>#$/u.exec(answer)?.[1] ?? answer;
  if (names.includes(named)) return { key: named };
  if (fields.type === "expression") return { value: withTags(answer, names) };
  if (fields.type === "output") return { value: fields.answer.trimEnd() };
  if (!isNumeric(fields)) return { value: answer };
  const number = answer.replace(/^[−–]/, "-").replace(/^(-?\d+),(\d{1,2})$/, "$1.$2");
  if (isNumber(number)) return { value: number };
  if (!usable) throw new Fault(say("onlyVariable"));
  return { code: pythonOf(answer, usable) };
}

const rewritten =
  (change: (text: string) => string): Edit =>
  (text) =>
    difference(text, change(text));

/** Adds a blank, or with `name` changes one. Settings that the form does not show stay as they are. */
export function setBlank(text: string, fields: BlankFields, name?: string): Edit[] {
  const { type } = fields;
  const names = variablesOf(text).map((variable) => variable.name);
  const blanks = blanksOf(text).map((blank) => blank.name);
  const old = blanksOf(text).find((blank) => blank.name === name);
  // Its formula is changed where it stands, since the solution may show its value.
  const rewrites = old?.hasOwnFormula ? name : undefined;
  const usable = layoutOf(text).generator?.isPython === false ? undefined : namesBefore(text, rewrites ?? "");
  const isKept = old?.fields?.type === type && old.fields.answer === fields.answer;
  const hasKey = type !== "essay" && !hasOptions(fields) && !isKept;
  const { key, value, code }: Key = hasKey ? keyOf(fields, names, usable) : {};
  const isFree = key !== undefined && !blanks.includes(key) && /^\p{L}[\p{L}\p{N}_]*$/u.test(key);
  const own = name ?? (isFree ? key : freeName("answer", [...blanks, ...names]));
  const holder = code ? (rewrites ?? freeName(own.replace(/[.:-]/g, "_"), names)) : key;
  const points = amountOf(fields.points || "1", /^\d*\.?\d+$/, "badPoints");
  if (type === "quantity" && !fields.unit.trim()) throw new Fault(say("noUnit"));
  const unset = Object.fromEntries([...PRECISIONS.slice(1), "options"].map((each) => [each, undefined]));
  const settings: Settings = {
    type,
    ...(!isKept && { key: holder === own ? undefined : holder, value }),
    unit: type === "quantity" ? fields.unit.trim() : undefined,
    ...unset,
    ...(isNumeric(fields) && precisionOf(fields)),
    ...(hasOptions(fields) && optionsOf(fields)),
    points: points === "1" ? undefined : points,
  };
  return [
    rewritten((now) => withEntry(now, ["answers", own], settings)),
    ...(code && holder ? setVariable(holder, { kind: "formula", formula: fields.answer }, code) : []),
    ...(name ? [] : [intoText(`[[${own}]]`, "blank")]),
  ];
}

export function removeBlank(name: string): Edit[] {
  const fromText: Edit = (text) => {
    const found = [...text.matchAll(BLANK)].find(
      (match) => match[1] === name && match.index >= layoutOf(text).body,
    );
    return (
      found && {
        from: found.index - (text[found.index - 1] === " " ? 1 : 0),
        to: found.index + found[0].length,
      }
    );
  };
  return [fromText, rewritten((text) => withEntry(text, ["answers", name], undefined))];
}
