import type { Answer } from "../../model/answer.ts";
import { definitionOf } from "./registry.ts";

/** What a blank asks for, such as "to 2 decimal places". It may be empty. */
export function wants(answer: Answer, lang: string): string {
  return answer.wanted ?? definitionOf(answer).wants(answer, lang).filter(Boolean).join(", ");
}
