// Reads the meta-information into the things that a student is asked: one, or several in a cloze.

import { Fault, within } from "../../../../model/fault.ts";
import { suggest } from "../../../../model/suggestion.ts";
import { noValue } from "../../../answers/keys.ts";
import { withoutMarks } from "../knit/powers.ts";
import { type Meta, required } from "../sections/meta.ts";
import type { AnswerItem, ChoiceItem } from "./item.ts";
import { numberIn, numberItem, textItem } from "./keys.ts";
import { moodleItem } from "./moodle.ts";

const TYPES = ["num", "schoice", "mchoice", "string", "cloze"];
const CLOZE_TYPES = ["num", "schoice", "mchoice", "string", "essay", "file", "verbatim"];
const ESSAY_LINES = 8;

/** R/exams takes any start of a type's name that fits only one. */
function typeNamed(text: string, types: string[], key: string): string {
  const [type, other] = types.filter((name) => name.startsWith(text.toLowerCase()));
  if (type && !other) return type;
  throw new Fault(`${key} cannot be "${text}"`, { hint: suggest(text, types) });
}

export function exerciseType(meta: Meta): string {
  const { text, line } = required(meta, "extype");
  return within({ line }, () => typeNamed(text, TYPES, "extype"));
}

/** A bar inside round brackets belongs to a pattern. */
function listIn<T>(meta: Meta, key: string, read: (text: string) => T): T[] {
  const { text = "", line } = meta.get(key) ?? {};
  const groups = /(?<=^|\|)\s*\^?\([^()]*(?:\([^()]*\)[^()]*)*\)\$?\s*(?=\||$)/g;
  const texts = withoutMarks(text)
    .replace(groups, (group) => group.replaceAll("|", "\0"))
    .replace(/\|$/, "")
    .split("|")
    .map((item) => item.replaceAll("\0", "|").trim());
  return text ? within({ line }, () => texts.map(read)) : [];
}

function amountsIn(meta: Meta, key: string): number[] {
  return listIn(meta, key, (text) => Math.max(0, Number(numberIn(text || "0", key))));
}

function choiceItem(type: ChoiceItem["type"], text: string): AnswerItem {
  const digits = text.replace(/[\s,]/g, "");
  if (/^[01]+$/.test(digits)) return { type, isRight: [...digits].map((digit) => digit === "1") };
  if (/NA|^$/.test(digits)) throw noValue(`"${text}", with a missing value`);
  throw new Fault(`exsolution must be a 0 or a 1 for each option, but is "${text}"`, {
    hint: "Write 0100 when the second of four is right.",
  });
}

function typesOf(meta: Meta, count: number): string[] {
  const types = listIn(meta, "exclozetype", (text) => typeNamed(text, CLOZE_TYPES, "exclozetype"));
  if (types.length <= 1) return Array(count).fill(types[0] ?? "string");
  if (types.length === count) return types;
  throw new Fault(`exclozetype has ${types.length} items, but exsolution has ${count}`, {
    line: meta.get("exclozetype")?.line,
    hint: "Give one of each for every blank, with | between them.",
  });
}

/** exstringtype has an entry for each item, or else is repeated over the strings. */
function withEssays(types: string[], stringTypes: string[]): string[] {
  let strings = 0;
  return types.map((type, index) => {
    if (type !== "string") return type;
    const place = stringTypes.length === types.length ? index : strings++ % stringTypes.length;
    return /^(essay|file)$/.test(stringTypes[place] ?? "") ? "essay" : type;
  });
}

export function itemsOf(meta: Meta): AnswerItem[] {
  const type = exerciseType(meta);
  const { line } = required(meta, "exsolution");
  const keys = listIn(meta, "exsolution", String);
  const tolerances = amountsIn(meta, "extol");
  const lines = Math.round(Number(meta.get("exextra[essay_fieldlines]")?.text)) || ESSAY_LINES;
  const essay: AnswerItem = { type: "essay", lines: Math.min(Math.max(lines, 1), 60) };
  const itemOf = (kind: string, key: string, tolerance = 0): AnswerItem => {
    if (kind === "num") return numberItem(key, tolerance);
    if (kind === "string") return textItem([key]);
    if (kind === "verbatim") return moodleItem(key);
    return kind.endsWith("choice") ? choiceItem(kind === "schoice" ? "choice" : "choices", key) : essay;
  };
  return within({ line }, () => {
    if (type === "string")
      return [/essay|file/.test(meta.get("exstringtype")?.text ?? "") ? essay : textItem(keys)];
    if (type === "num") return keys.map((key) => itemOf(type, key, tolerances[0]));
    if (type !== "cloze") return [itemOf(type, keys.join(""))];
    const types = withEssays(typesOf(meta, keys.length), listIn(meta, "exstringtype", String));
    // There is a tolerance for each item, or else the list is repeated over the numbers.
    const isPerItem = tolerances.length === types.length;
    let numbers = 0;
    return types.map((kind, index) => {
      const place = isPerItem ? index : numbers;
      if (kind === "num") numbers++;
      return itemOf(kind, keys[index] ?? "", tolerances[place % tolerances.length]);
    });
  });
}

/** One number is shared among the items. */
export function pointsOf(meta: Meta, count: number): number[] {
  const points = amountsIn(meta, "expoints");
  if (points.length === count) return points;
  return Array(count).fill(points.length === 0 ? 1 : points.reduce((sum, each) => sum + each) / count);
}
