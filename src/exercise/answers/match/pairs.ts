import type { Option } from "../../../model/answer.ts";

/** The pairs of a JSON object, as texts. One with nothing chosen is left out. */
export function pairsIn(text: string): [string, string][] | undefined {
  try {
    const data: unknown = JSON.parse(text);
    if (typeof data !== "object" || data === null || Array.isArray(data)) return undefined;
    return Object.entries(data).flatMap(([prompt, value]) =>
      value === null || value === "" ? [] : [[prompt, String(value)]],
    );
  } catch {
    return undefined;
  }
}

/** `values` has one for each prompt. */
export function pairsText(prompts: Option[], values: (string | undefined)[]): string {
  const pairs = prompts.flatMap(({ value }, index) => (values[index] ? [[value, values[index]]] : []));
  return pairs.length > 0 ? JSON.stringify(Object.fromEntries(pairs)) : "";
}

export function chosenIn(prompts: Option[], text: string): (string | undefined)[] {
  const pairs = new Map(pairsIn(text));
  return prompts.map(({ value }) => pairs.get(value));
}
