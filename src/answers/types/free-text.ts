import type { AnswerOf } from "../../exercise/answer.ts";
import type { AnswerType } from "../answer-type.ts";

/** Essays and programs are compared with no key. A person, an author's function or checks mark them. */
export const freeText: AnswerType<AnswerOf<"essay" | "code">, string> = {
  read: (_, typed) => ({ value: typed, read: typed.trim() }),
  judge: () => ({ credit: 0 }),
  show: ({ key }) => ({ text: key }),
};
