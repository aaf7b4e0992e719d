// The settings that lists and matrices share: what their entries are, and whether a multiple will do.
import * as z from "zod/mini";
import type { Answer, Numeric, Precision } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import { isTagged, listOf, type Value } from "../../../model/value.ts";
import { answerWords } from "../../../wording/topics.ts";
import type { AnswerContext } from "../context.ts";
import { keyValue } from "../contract/keyed.ts";
import { names, optionalFlag } from "../contract/record.ts";
import type { KeyedSettings, Kit, SettingsFrom } from "../contract/settings-kit.ts";
import { askAboutCapitals, symbolsIn } from "../expression/settings.ts";
import { expressionKey, noValue } from "../keys.ts";
import { farFrom, keyTo, precisionOf, wantsDigits } from "../number/precision.ts";
import type { Portable } from "../portable.ts";
import { splitOutside } from "../typed-text.ts";
import { unbracketed } from "./several.ts";

/** A number, or with `of`, an expression's text. */
export const entry = z.union([z.number(), z.string()]);

export const entryFields = {
  of: z.optional(z.literal("expression")),
  multiple: optionalFlag,
  variables: z.optional(names),
  symbols: z.optional(names),
  positive: z.optional(names),
  integers: z.optional(names),
};

export type Entries = z.infer<z.ZodMiniObject<typeof entryFields>> & Precision & Pick<Answer, "check">;

export function entrySettings(kit: Kit) {
  const of = kit.oneOf(["number", "expression"]).optional();
  return {
    follow: kit.follow,
    ...kit.precision,
    of,
    multiple: kit.flag.optional(),
    // Defaults would change the version of every released exercise with a list or a matrix.
    variables: kit.words.optional(),
    positive: kit.words.optional(),
    integers: kit.words.optional(),
  };
}

type Settings = KeyedSettings & SettingsFrom<ReturnType<typeof entrySettings>>;

export function builtEntries(name: string, settings: Settings, context: AnswerContext) {
  const { of, variables = [], positive = [], integers = [] } = settings;
  const multiple = settings.multiple || undefined;
  const precision = precisionOf(settings);
  const assumed = [...variables, ...positive, ...integers];
  if (of !== "expression") {
    if (assumed.length > 0)
      throw new Fault("it has variables, but its entries are numbers", { hint: 'Add "of: expression".' });
    return { ...precision, multiple };
  }
  if (!settings.exact && Object.values(precision).some((setting) => setting !== undefined)) {
    throw new Fault("its entries are expressions, which are compared exactly", {
      hint: "Leave out tolerance, decimals and figures.",
    });
  }
  const value = keyValue(name, settings, context);
  askAboutCapitals(name, value, assumed, context);
  const printed = (Array.isArray(value) ? value.flat() : [value]).map(symbolsIn);
  const symbols = printed.some(Boolean) ? [...new Set(printed.flatMap((words) => words ?? []))] : undefined;
  return { of, multiple, variables, symbols, positive, integers };
}

/** A text holds several entries, with commas or semicolons between them. */
export function listKey(value: Value, settings: Settings): Numeric[] {
  if (isTagged(value) && value.type === "formula" && /^(EmptySet|Reals|Complexes)$/.test(value.text)) {
    if (value.text === "EmptySet") return [];
    throw noValue(`SymPy's ${value.text}, which no list can hold`);
  }
  const isFormulas = settings.of === "expression";
  const split = (text: string) =>
    isFormulas ? splitOutside(unbracketed(text.trim()), /[,;]/) : text.split(/[\s,;[\]]+/);
  const items = typeof value === "string" ? split(value).filter((item) => item.trim() !== "") : listOf(value);
  const isOneRow = items.length === 1 && Array.isArray(items[0]);
  return (isOneRow ? items.flat() : items).map(isFormulas ? expressionKey : keyTo(settings));
}

export function wantsEntries(answer: Entries, keys: Numeric[], lang: string): (string | undefined | false)[] {
  const say = answerWords(lang);
  const { of, multiple, variables = [] } = answer;
  const own = of
    ? variables.length > 0 && say("inTermsOf", { names: variables.join(", ") })
    : wantsDigits(answer, keys, lang);
  return [multiple && say("anyMultiple"), own];
}

export function wrongEntry(answer: Entries, key: Numeric): string {
  if (answer.multiple) return "0";
  return answer.of ? `7*pi+(${String(key).replaceAll(" ", "")})` : farFrom(key, answer);
}

export function signsFor({ of }: Entries, numbers: string): string {
  return of ? `${numbers} + ^ ( ) √ π` : numbers;
}

export function unportable({ of, multiple }: Entries): Portable | undefined {
  if (of) return { kind: "unmarkable", reason: "its entries are expressions" };
  return multiple ? { kind: "unmarkable", reason: "any multiple of its key is right" } : undefined;
}
