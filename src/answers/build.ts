// Makes an Answer from its entry in the front matter and one run of the generator.
import type { Answer, Precision } from "../exercise/answer.ts";
import { Fault } from "../exercise/fault.ts";
import { suggest } from "../exercise/suggestion.ts";
import { isTagged, listOf, type Value } from "../exercise/value.ts";
import { codeFields } from "./code-build.ts";
import { variablesNamedByCode } from "./code-settings.ts";
import { aboutAnswer, completeAnswer } from "./complete.ts";
import { type AnswerContext, ownValue, requireVariable } from "./context.ts";
import { expressionKey, listKey, matrixKey, numberKey, symbolsIn, textKey } from "./keys.ts";
import { buildOptions, soleVariable } from "./options.ts";
import type { AnswerSettings, SettingsOf } from "./settings.ts";

type KeyedSettings = Exclude<AnswerSettings, { type: "essay" | "code" }>;

const isName = (text: string) => /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(text);

/** The generator's variables that an answer uses where they exist. */
export function variablesNamedBy(name: string, settings: AnswerSettings): string[] {
  if (settings.type === "code") return variablesNamedByCode(settings);
  const names = [settings.check];
  if (settings.type !== "essay") {
    names.push(settings.value === undefined ? (settings.key ?? name) : undefined);
    names.push(...Object.keys(settings.feedback ?? {}).filter(isName));
  }
  if ("options" in settings) {
    const { options } = settings;
    if (typeof options === "string") names.push(options);
    else names.push(...options.map((item) => soleVariable(typeof item === "string" ? item : item.value)));
  }
  return [...new Set(names.filter((variable) => variable !== undefined))];
}

function keyValue(name: string, settings: KeyedSettings, context: AnswerContext): Value | undefined {
  const filled = (value: Value): Value =>
    Array.isArray(value) ? value.map(filled) : context.fill(String(value));
  if (settings.value !== undefined) return filled(settings.value);
  const value = ownValue(context.variables, name);
  const isOptional = !settings.key && (settings.check || (settings.type === "text" && settings.pattern));
  if (isOptional && (value === undefined || (isTagged(value) && value.type === "function"))) return undefined;
  return requireVariable(settings.key ?? name, "its key", context);
}

/** A known wrong value is a variable's name or a constant. One that has no value for this seed is left out. */
function mistakesOf<Key>(settings: KeyedSettings, toKey: (value: Value) => Key, context: AnswerContext) {
  const known = Object.keys(settings.feedback ?? {});
  const stray = Object.keys(context.translation?.feedback ?? {}).find((text) => !known.includes(text));
  if (stray)
    throw new Fault(`only the translation has feedback for "${stray}"`, { hint: suggest(stray, known) });
  if (known.length === 0) return undefined;
  const isNumeric = settings.type !== "text" && settings.type !== "expression";
  return Object.entries({ ...settings.feedback, ...context.translation?.feedback }).flatMap(
    ([text, message]) => {
      const isVariable = isNumeric ? isName(text) : Object.hasOwn(context.variables, text);
      const value = isVariable
        ? requireVariable(text, "a value under feedback", context)
        : context.fill(text);
      try {
        return [{ key: toKey(value), message: context.fill(message) }];
      } catch (error) {
        if (error instanceof Fault && error.details.badDraw) return [];
        throw error;
      }
    },
  );
}

function precisionOf({
  tolerance,
  decimals,
  figures,
}: SettingsOf<"number" | "quantity" | "list" | "matrix">): Precision {
  if (tolerance === undefined) return { decimals, figures };
  const percent = tolerance.endsWith("%") || undefined;
  return { tolerance: numberKey(tolerance.replace("%", "")), percent, decimals, figures };
}

function checkOf({ check }: { check?: string }, context: AnswerContext): Answer["check"] {
  if (!check) return undefined;
  const value = requireVariable(check, "its check", context);
  if (isTagged(value) && value.type === "function") return { name: check, of: context.exerciseId };
  throw new Fault(`its check "${check}" is no function`, { hint: "Define a function of the typed text." });
}

function assemble(name: string, settings: AnswerSettings, context: AnswerContext): Answer {
  const label = context.translation?.label ?? settings.label;
  const { points, space } = settings;
  const common = {
    name,
    points,
    label: label && context.fill(label),
    space,
    isFixed: ("value" in settings && !String(settings.value).includes("#<")) || undefined,
    check: settings.type === "code" ? undefined : checkOf(settings, context),
  };
  if (settings.type === "essay") return { type: "essay", ...common, lines: settings.lines };
  if (settings.type === "code") return { type: "code", ...common, ...codeFields(settings, context) };
  const value = keyValue(name, settings, context);
  const keyed = <Key>(toKey: (value: Value) => Key) => ({
    ...common,
    key: value === undefined ? undefined : toKey(value),
    mistakes: mistakesOf(settings, toKey, context),
  });
  const { type } = settings;
  switch (type) {
    case "number":
      return { type, ...keyed(numberKey), ...precisionOf(settings) };
    case "quantity": {
      const { unit, difference } = settings;
      return { type, ...keyed(numberKey), ...precisionOf(settings), unit: context.fill(unit), difference };
    }
    case "list":
      return { type, ...keyed(listKey), ...precisionOf(settings), ordered: settings.ordered };
    case "matrix":
      return { type, ...keyed(matrixKey), ...precisionOf(settings) };
    case "expression": {
      const { variables, positive, integers, form, constant } = settings;
      return {
        type,
        ...keyed(expressionKey),
        variables,
        symbols: symbolsIn(value),
        positive,
        integers,
        form,
        constant,
      };
    }
    case "text": {
      const texts = keyed((key) => listOf(key).map((item) => textKey(item)));
      return { type, ...texts, case: settings.case, pattern: settings.pattern };
    }
    case "choice":
    case "choices": {
      const { options, right } = buildOptions(name, settings, value, context);
      return type === "choice"
        ? { type, ...common, options, key: right?.[0] }
        : { type, ...common, options, key: right };
    }
  }
}

/** Throws a `Fault`, with `badDraw` where another seed may do better. */
export async function buildAnswer(
  name: string,
  settings: AnswerSettings,
  context: AnswerContext,
): Promise<Answer> {
  return completeAnswer(await aboutAnswer(name, () => assemble(name, settings, context)), context.lang);
}
