// From the equation of a line or a parabola, or an inequality, to handles.
import type { Shown } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import type { Pair } from "../../figures/geometry.ts";
import { RELATIONS, type Relation, sidesOf } from "../equation/sides.ts";
import { parseKey } from "../expression/syntax/key-tree.ts";
import { shownTree } from "../expression/syntax/shown.ts";
import { type Tree, variablesOf } from "../expression/syntax/tree.ts";
import { FINE } from "../expression/values/constant.ts";
import { evaluate, NoValue } from "../expression/values/evaluate.ts";
import type { Handles, Shape } from "./curves.ts";
import type { Grid } from "./grid.ts";

const VARIABLES = ["x", "y"];

/** An expression alone is the right side of `y =`. */
function treesOf(text: string) {
  const { left, relation, right } = sidesOf(text) ?? { left: "y", relation: "=" as const, right: text };
  const isSubject = /^[a-z] ?\( ?x ?\)$/.test(left);
  return { left: parseKey(isSubject ? "y" : left, VARIABLES), relation, right: parseKey(right, VARIABLES) };
}

export function shownEquation(text: string, lang: string): Shown {
  const { left, relation, right } = treesOf(text);
  const [a, b] = [shownTree(left, VARIABLES, lang), shownTree(right, VARIABLES, lang)];
  return { text: `${a.text} ${relation} ${b.text}`, tex: `${a.tex} ${RELATIONS[relation]} ${b.tex}` };
}

interface Curve {
  shape: Shape;
  handles: Handles;
  relation: Relation;
  /** The left side less the right. */
  excess(point: Pair): number;
}

/** Far from each other, so that |x| or a cubic cannot pass. */
const TRIALS: Pair[] = [
  [0.37, -1.91],
  [-413.7, 57.7],
  [831.1, -703.3],
];

/** Undefined unless it comes to ax² + bx + cy + d. Throws a `Fault` for what is no expression. */
export function curveOf(text: string, grid: Grid): Curve | undefined {
  const { left, relation, right } = treesOf(text);
  const tree: Tree = { kind: "-", args: [left, right] };
  if (variablesOf(tree).some((name) => !VARIABLES.includes(name))) return undefined;
  const exact = (point: Pair) => {
    const value = evaluate(tree, new Map(VARIABLES.map((name, axis) => [name, String(point[axis])])), FINE);
    return value instanceof NoValue ? undefined : value;
  };
  const [origin, east, west, north] = [exact([0, 0]), exact([1, 0]), exact([-1, 0]), exact([0, 1])];
  if (!origin || !east || !west || !north) return undefined;
  const terms = [east.add(west).div(2).sub(origin), east.sub(west).div(2), north.sub(origin), origin];
  const [a = 0, b = 0, c = 0, d = 0] = terms.map((term) => (term.abs().lt(1e-60) ? 0 : term.toNumber()));
  const excess = ([x, y]: Pair) => a * x * x + b * x + c * y + d;
  const size = Math.abs(a) * 1e6 + (Math.abs(b) + Math.abs(c)) * 1e3 + Math.abs(d);
  const fits = (point: Pair) =>
    Math.abs((exact(point)?.toNumber() ?? Number.NaN) - excess(point)) <= size * 1e-12;
  if (!TRIALS.every(fits) || (c === 0 && (a !== 0 || b === 0))) return undefined;
  const on = (x: number): Pair => [x, -excess([x, 0]) / c];
  const [from, to] = grid.x;
  if (a !== 0)
    return { shape: "parabola", handles: [on(-b / 2 / a), on(-b / 2 / a + to - from)], relation, excess };
  const upright: Handles = [
    [-d / b, 0],
    [-d / b, 1],
  ];
  return { shape: "line", handles: c === 0 ? upright : [on(from), on(to)], relation, excess };
}

/** For what a marker typed. */
export function typedCurve(text: string, grid: Grid): Curve | undefined {
  try {
    return curveOf(text.replace(/(?<=\d),(?=\d)/g, "."), grid);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
