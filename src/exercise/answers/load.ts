// A page downloads only the marking that it uses. The bundler finds each by its folder's name.
import type { Answer } from "../../model/answer.ts";
import { marking as choice } from "./choice/marking.ts";
import { marking as choices } from "./choices/marking.ts";
import type { Marking } from "./contract/marking.ts";
import { marking as number } from "./number/marking.ts";

/** The commonest need no download. */
const AT_HAND: Partial<Record<Answer["type"], Marking>> = { number, choice, choices };

export async function loadMarking(answer: Answer): Promise<Marking> {
  const marking: Marking = AT_HAND[answer.type] ?? (await import(`./${answer.type}/marking.ts`)).marking;
  return marking.variant?.(answer) ?? marking;
}
