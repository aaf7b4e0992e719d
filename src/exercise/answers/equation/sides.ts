import { splitOutside, tidyMaths, tidyRelations, withoutFullStop } from "../typed-text.ts";

export const RELATIONS = { "=": "=", "≠": "\\ne ", "<": "<", "≤": "\\le ", ">": ">", "≥": "\\ge " } as const;
export type Relation = keyof typeof RELATIONS;

export interface Sides<Side = string> {
  left: Side;
  relation: Relation;
  right: Side;
}

/** Undefined unless it has one relation, with something on each side. SymPy's `Eq(y, x)` is one too. */
export function sidesOf(source: string): Sides | undefined {
  const text = withoutFullStop(tidyRelations(tidyMaths(source)));
  const [, call, inner = ""] = /^(Eq|Ne)\((.*)\)$/.exec(text) ?? [];
  const plain = call
    ? splitOutside(inner, /,/).join(call === "Eq" ? "=" : "≠")
    : text.replace(/^y ?= ?f ?\(x\) ?=/, "y =");
  const [left, relation, right, more] = plain.split(/ ?([=≠<≤>≥]) ?/);
  return left && right && !more ? { left, relation: relation as Relation, right } : undefined;
}
