import { drawingWords } from "../../../wording/topics.ts";
import { between, type Pair } from "../../figures/geometry.ts";
import { type Handles, isCurve, offsetFrom, traced } from "../drawn/curves.ts";
import { type Grid, isPair, jsonIn, pointsText, SLACK } from "../drawn/grid.ts";
import type { Drawing } from "../drawn/picture.ts";

/** As a page enters it, perhaps half done. */
export interface Region {
  line: Pair[];
  inside?: Pair;
  strict: boolean;
}

export function regionIn(text: string): Region | undefined {
  const { line, inside, strict = false } = (jsonIn(text) ?? {}) as Record<string, unknown>;
  if (!Array.isArray(line) || !line.every(isPair) || typeof strict !== "boolean") return undefined;
  return { line, inside: isPair(inside) ? inside : undefined, strict };
}

/** 1 to the left of the line, -1 to its right, and 0 on it. */
export function sideOf(grid: Grid, line: Handles, point: Pair): number {
  const offset = offsetFrom(grid, line, point);
  return Math.abs(offset) <= SLACK ? 0 : Math.sign(offset);
}

export function regionText({ line, inside, strict }: Region, lang: string): string {
  const say = drawingWords(lang);
  if (line.length < 2) return pointsText(line, lang);
  const boundary = say(strict ? "dashedThrough" : "solidThrough", { points: pointsText(line, lang) });
  return inside ? `${boundary}; ${say("shadedAt", { point: pointsText([inside], lang) })}` : boundary;
}

/** The part of the frame that is on one side of the line. */
function areaOf(grid: Grid, line: Handles, side: number): Pair[] {
  const { x, y = x } = grid;
  const corners = [0, 1, 1, 0].map((across, index) => [x[across], y[index >> 1]] as Pair);
  return corners.flatMap((corner, index) => {
    const next = corners[(index + 1) % 4] as Pair;
    const [a, b] = [side * offsetFrom(grid, line, corner), side * offsetFrom(grid, line, next)];
    return [...(a >= 0 ? [corner] : []), ...(a * b < 0 ? [between(corner, next, a / (a - b))] : [])];
  });
}

/** It has no dots, which on a dashed line would say that those points belong. */
export function regionDrawing(grid: Grid, { line, inside, strict }: Region): Drawing {
  if (!isCurve(grid, "line", line)) return {};
  const side = inside && sideOf(grid, line, inside);
  return {
    curves: [traced(grid, "line", line)],
    isDashed: strict,
    area: side ? areaOf(grid, line, side) : undefined,
  };
}
