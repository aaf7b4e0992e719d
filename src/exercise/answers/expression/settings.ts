// The settings about variables, which equations have too.
import { Fault } from "../../../model/fault.ts";
import { isTagged, type Value } from "../../../model/value.ts";
import type { AnswerContext } from "../context.ts";
import type { Kit } from "../contract/settings-kit.ts";

export function variableSettings({ words }: Kit) {
  // Under the last two, `true` stands for all variables.
  return { variables: words.default([]), positive: words.default([]), integers: words.default([]) };
}

/** SymPy and R write every product, so each word in their formulas is one name. */
export function symbolsIn(value: Value | undefined): string[] | undefined {
  if (!isTagged(value) || value.type !== "formula") return undefined;
  const words = value.text.match(/(?<![\p{L}\d_.])\p{L}[\p{L}\d_]*(?![\p{L}\d_(])/gu) ?? [];
  return words.filter((word) => !["pi", "e", "i"].includes(word));
}

/** A key that SymPy printed, and that came as text, has I for i and E for e. */
export function askAboutCapitals(
  name: string,
  key: Value | undefined,
  listed: string[],
  context: AnswerContext,
): void {
  const texts = [key].flat(2).filter((item) => typeof item === "string");
  const [, capital] =
    /(?<![\p{L}_])(I(?![\p{L}\d_])|E(?= ?(?:\^|\*\*) ?[^\d\s]))/u.exec(texts.join(" ")) ?? [];
  if (!capital || listed.includes(capital)) return;
  const meaning = capital === "I" ? "the imaginary unit" : "Euler's number";
  context.warn?.(
    new Fault(`answer "${name}": is the ${capital} in its key a variable, or ${meaning}?`, {
      hint: `For ${meaning}, write ${capital.toLowerCase()}, or give SymPy's expression itself. For a variable, list it under "variables".`,
    }),
  );
}

export const EXPRESSION_SIGNS = "+ − / ^ ( ) √ π";
