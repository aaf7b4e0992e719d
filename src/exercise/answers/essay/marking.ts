import type { AnswerOf } from "../../../model/answer.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Marking } from "../contract/marking.ts";

/** An essay is compared with no key. A person or an author's function marks it. */
export const marking: Marking<AnswerOf<"essay">, string> = {
  limit: LIMITS.essayCharacters,
  isForTeacher: true,
  read: (_, typed) => ({ value: typed, read: typed.trim() }),
  judge: () => ({ credit: 0 }),
  show: () => ({ text: "" }),
};
