import type { Answer } from "../../model/answer.ts";
import type { Portable } from "./portable.ts";
import { definitionOf } from "./registry.ts";

export async function describeAnswer(answer: Answer, lang = "en"): Promise<Portable> {
  if (answer.check) return { kind: "unmarkable", reason: `the function "${answer.check.name}" marks it` };
  const portable = definitionOf(answer).portable(answer, lang);
  if (!answer.follow) return portable;
  return { ...portable, lost: [...(portable.lost ?? []), "credit for following from an earlier slip"] };
}
