import { Fault } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import { suggest } from "../../model/suggestion.ts";
import { totalPoints, type Verdict } from "../../model/verdict.ts";
import { ownValue } from "./context.ts";
import { type MarkContext, markAnswer } from "./mark.ts";

export interface Marks {
  id: string;
  seed: number;
  points: number;
  maxPoints: number;
  answers: Record<string, Verdict>;
}

/** Marks every blank. `typed` has the text by the blank's name; one that is absent counts as blank. */
export async function markInstance(
  instance: Instance,
  typed: Record<string, string>,
  means: Omit<MarkContext, "lang"> = {},
): Promise<Marks> {
  const { id, seed, lang } = instance;
  const names = instance.answers.map(({ name }) => name);
  const stray = Object.keys(typed).find((name) => !names.includes(name));
  if (stray !== undefined) {
    throw new Fault(`${id} has no answer "${stray}"`, { hint: suggest(stray, names) || "It has no blanks." });
  }
  const verdicts: [string, Verdict][] = [];
  const siblings = instance.answers.map((answer) => ({ answer, typed: ownValue(typed, answer.name) ?? "" }));
  for (const { answer, typed: text } of siblings) {
    verdicts.push([answer.name, await markAnswer(answer, text, { ...means, lang, siblings })]);
  }
  const points = totalPoints(verdicts.map(([, verdict]) => verdict));
  return {
    id,
    seed,
    points,
    maxPoints: totalPoints(instance.answers),
    answers: Object.fromEntries(verdicts),
  };
}
