import type { Answer } from "../../model/answer.ts";
import { Fault } from "../../model/fault.ts";
import type { Keyed } from "./contract/marking.ts";
import { noValue } from "./keys.ts";
import { loadMarking } from "./load.ts";
import { definitionOf } from "./registry.ts";

export { appearance } from "./choice/validate.ts";

/** Names the answer in the faults of `work`. */
export async function aboutAnswer<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Fault ? new Fault(`answer "${name}": ${error.message}`, error.details) : error;
  }
}

/** Validates an answer of any format, and fills in its key as an answer sheet prints it. */
export function completeAnswer(answer: Answer, lang: string): Promise<Answer> {
  return aboutAnswer(answer.name, async () => {
    const nonFinite = [answer.key].flat(2).find((item) => typeof item === "number" && !Number.isFinite(item));
    if (nonFinite !== undefined) throw noValue(`not finite (${nonFinite})`);
    definitionOf(answer).validate?.(answer);
    const marking = await loadMarking(answer);
    const prepared = marking.prepare?.(answer) ?? answer;
    if (prepared.key === undefined) return prepared;
    return { ...prepared, shown: prepared.shown ?? marking.show(prepared as Keyed<Answer>, lang) };
  });
}
