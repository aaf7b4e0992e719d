// Answers for a page that must not know their keys.
import type { Answer, Option } from "../../model/answer.ts";
import { jsonList } from "./choice/find.ts";
import { pairsIn } from "./match/pairs.ts";
import { definitionOf } from "./registry.ts";
import { wants } from "./wants.ts";

/** An option's value may be the author's name for it, such as "right". On a sealed page it is its place. */
const placeName = (index: number) => `#${index + 1}`;

function optionsOf(answer: Answer): Option[] | undefined {
  return "options" in answer ? answer.options : undefined;
}

export function withNumberedOptions(answer: Answer): Answer {
  const options = optionsOf(answer);
  if (!options) return answer;
  const numbered = (value: unknown) => placeName(options.findIndex((option) => option.value === value));
  const { key } = answer;
  return {
    ...answer,
    options: options.map((option, index) => ({ ...option, value: placeName(index) })),
    key: Array.isArray(key) ? key.map(numbered) : key === undefined ? key : numbered(key),
    shown: undefined,
  } as Answer;
}

/** What was entered among numbered options, in the values of the answer's own. */
export function withOwnValues(answer: Answer, typed: string): string {
  const options = optionsOf(answer);
  if (!options) return typed;
  const own = (name: string) => options.find((_, index) => placeName(index) === name)?.value ?? name;
  const list = jsonList(typed)?.map(own);
  const pairs = pairsIn(typed)?.map(([prompt, name]) => [prompt, own(name)]);
  return list || pairs ? JSON.stringify(list ?? Object.fromEntries(pairs ?? [])) : own(typed);
}

/** Only what is named here or by its type stays, so a new field cannot leak. */
export function withoutKey(answer: Answer, lang: string): Answer {
  const { type, name, points, label, space } = answer;
  return {
    ...{ type, name, points, label, space },
    options: optionsOf(answer)?.map(({ value, label }) => ({ value, label })),
    wanted: wants(answer, lang),
    ...definitionOf(answer).sealed?.(answer),
  } as Answer;
}
