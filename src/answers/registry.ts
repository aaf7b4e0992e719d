import type { Answer } from "../exercise/answer.ts";
import type { AnswerType } from "./answer-type.ts";
import { choice, choices } from "./types/choice.ts";
import { freeText } from "./types/free-text.ts";
import { number } from "./types/number.ts";

/** A page downloads only the types that it uses. The commonest need no download. */
const LOADERS: Record<Answer["type"], () => AnswerType | Promise<AnswerType>> = {
  number: () => number,
  choice: () => choice,
  choices: () => choices,
  essay: () => freeText,
  code: () => freeText,
  text: async () => (await import("./types/text.ts")).text,
  list: async () => (await import("./types/list.ts")).list,
  matrix: async () => (await import("./types/matrix.ts")).matrix,
  quantity: async () => (await import("./types/quantity.ts")).quantity,
  expression: async () => (await import("./types/expression.ts")).expression,
};

export async function loadAnswerType(answer: Answer): Promise<AnswerType> {
  const hasPattern = answer.type === "text" && answer.pattern !== undefined;
  return hasPattern ? (await import("./types/pattern.ts")).patternText : LOADERS[answer.type]();
}
