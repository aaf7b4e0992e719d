// The marking of a set that is drawn.
import type { AnswerOf } from "../../../model/answer.ts";
import type { Marking } from "../contract/marking.ts";
import { type Grid, isSamePoint, ticksOn } from "../drawn/grid.ts";
import { undrawable, withSteps } from "../drawn/reading.ts";
import { excerpt } from "../typed-text.ts";
import { EMPTY_SET } from "./number-line.ts";
import { type End, isPoint, type RealSet } from "./sets.ts";

type Typed = Marking<AnswerOf<"interval">, RealSet>;

const isAt = (grid: Grid, { value }: End, x: number) => isSamePoint(grid, [value.toNumber(), 0], [x, 0]);

function drawnKey(key: string, set: RealSet, grid: Grid): string {
  const tickOf = (end: End) => {
    if (!end.tree) return end.value.isNegative() ? "-∞" : "∞";
    const tick = ticksOn(grid, 0).find((x) => isAt(grid, end, x));
    if (tick !== undefined) return tick;
    throw undrawable(`"${excerpt(key)}"`, `the number line has no tick at ${end.value.toSD(6)}`, grid);
  };
  const pieces = set.map(([from, to]) =>
    isPoint([from, to])
      ? `{${tickOf(from)}}`
      : `${from.isClosed ? "[" : "("}${tickOf(from)}; ${tickOf(to)}${to.isClosed ? "]" : ")"}`,
  );
  return pieces.join(" ∪ ") || EMPTY_SET;
}

export function onNumberLine(typed: Typed, line: Grid, setOf: (key: string) => RealSet): Typed {
  const grid = withSteps(line);
  return {
    ...typed,
    prepare: (answer) => ({
      ...(typed.prepare?.(answer) ?? answer),
      grid,
      drawn: answer.key && drawnKey(answer.key, setOf(answer.key), grid),
    }),
    // The tick at a third is entered as a decimal, and stands for the key's own end.
    judge(answer, set, lang) {
      const ends = setOf(answer.key).flat();
      const exact = (end: End): End => ({
        ...(ends.find((each) => isAt(grid, each, end.value.toNumber())) ?? end),
        isClosed: end.isClosed,
      });
      return typed.judge(
        answer,
        set.map(([from, to]) => [exact(from), exact(to)]),
        lang,
      );
    },
  };
}
