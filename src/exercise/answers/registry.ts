// The one list of answer types. Each is the folder of its name; docs/adding-a-type.md has the recipe.
import type { Answer } from "../../model/answer.ts";
import { choice } from "./choice/definition.ts";
import { choices } from "./choices/definition.ts";
import { code } from "./code/definition.ts";
import type { Definition } from "./contract/definition.ts";
import { equation } from "./equation/definition.ts";
import { essay } from "./essay/definition.ts";
import { expression } from "./expression/definition.ts";
import { graph } from "./graph/definition.ts";
import { interval } from "./interval/definition.ts";
import { list } from "./list/definition.ts";
import { match } from "./match/definition.ts";
import { matrix } from "./matrix/definition.ts";
import { number } from "./number/definition.ts";
import { order } from "./order/definition.ts";
import { output } from "./output/definition.ts";
import { points } from "./points/definition.ts";
import { quantity } from "./quantity/definition.ts";
import { region } from "./region/definition.ts";
import { text } from "./text/definition.ts";

export const TYPES = {
  number,
  quantity,
  expression,
  equation,
  interval,
  text,
  choice,
  choices,
  order,
  match,
  list,
  matrix,
  points,
  graph,
  region,
  essay,
  output,
  code,
} satisfies Record<Answer["type"], unknown>;

export function definitionOf(answer: Pick<Answer, "type">): Definition {
  const definition = TYPES[answer.type] as unknown as Definition;
  const variant = definition.variant?.(answer as Answer);
  return variant ? { ...definition, ...variant } : definition;
}
