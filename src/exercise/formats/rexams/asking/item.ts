// One thing that a student is asked, before it has a name and points.
import type { Answer } from "../../../../model/answer.ts";

type Unnamed<T> = T extends Answer ? Omit<T, "name" | "points"> : never;

export interface ChoiceItem {
  type: "choice" | "choices";
  isRight: boolean[];
  /** Where they do not come from the answer list. */
  options?: { label: string; feedback?: string }[];
}

export type AnswerItem = ChoiceItem | Unnamed<Extract<Answer, { type: "number" | "text" | "essay" }>>;
