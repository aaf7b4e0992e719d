import type { Instance, Passage } from "../../../model/instance.ts";
import { completeAnswer } from "../../answers/complete.ts";
import { partLetter } from "../../render/part-letter.ts";
import type { Body } from "../body.ts";
import { blankFor } from "./blanks.ts";
import { isEmpty } from "./output.ts";
import { placesAskedIn, placesKeptIn } from "./rounding.ts";
import { codeOnlyIn } from "./script.ts";

function textOf(solution: unknown): string {
  if (Array.isArray(solution)) return solution.map(textOf).join(", ");
  return typeof solution === "object" ? `\`${JSON.stringify(solution)}\`` : String(solution);
}

/** One solution for each question. Any other count cannot be matched up, and is revealed as a whole. */
export async function bodyOf(
  { context, questions }: Instance["json"]["exercise"],
  solutions: unknown,
  script: string,
  lang: string,
): Promise<Body> {
  const body: Body = {
    context: { text: context },
    parts: questions.map((text) => ({ question: { text }, hints: [] })),
    hints: [],
    answers: [],
  };
  if (solutions === undefined || isEmpty(solutions)) return body;
  const kept = placesKeptIn(codeOnlyIn(script, "solution"));
  const solve = async (asked: Passage, owner: { solution?: Passage }, solution: unknown, index: number) => {
    const blank = blankFor(partLetter(index), solution, {
      asked: placesAskedIn(asked.text) ?? placesAskedIn(context),
      kept,
    });
    if (blank) {
      asked.text += `\n\n[[${blank.name}]]`;
      body.answers.push(await completeAnswer(blank, lang));
    } else if (!isEmpty(solution) && solution !== "") owner.solution = { text: textOf(solution) };
  };
  const each = [solutions].flat();
  const [only] = body.parts;
  if (each.length === body.parts.length) {
    for (const [index, part] of body.parts.entries()) await solve(part.question, part, each[index], index);
  } else if (body.parts.length <= 1)
    await solve(only?.question ?? body.context, body, each.length === 1 ? each[0] : each, 0);
  else body.solution = { text: each.map(textOf).join("\n\n") };
  return body;
}
