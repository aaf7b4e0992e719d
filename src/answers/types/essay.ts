import type { AnswerOf } from "../../exercise/answer.ts";
import type { AnswerType } from "../answer-type.ts";

/** An essay has no key, so it is only ever read. A person or an author's function marks it. */
export const essay: AnswerType<AnswerOf<"essay">, string> = {
  read: (_, typed) => ({ value: typed, read: typed.trim() }),
  judge: () => ({ credit: 0 }),
  show: () => ({ text: "" }),
};
