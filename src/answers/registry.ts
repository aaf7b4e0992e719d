import type { Answer } from "../exercise/answer.ts";
import type { AnswerType } from "./answer-type.ts";
import { choice, choices } from "./types/choice.ts";
import { essay } from "./types/essay.ts";
import { number } from "./types/number.ts";

/** A page downloads only the types that it uses. The commonest need no download. */
const LOADERS: Partial<Record<Answer["type"], () => AnswerType | Promise<AnswerType>>> = {
  number: () => number,
  choice: () => choice,
  choices: () => choices,
  essay: () => essay,
};

export async function loadAnswerType({ type }: Pick<Answer, "type">): Promise<AnswerType> {
  return (LOADERS[type] ?? (() => essay))();
}
