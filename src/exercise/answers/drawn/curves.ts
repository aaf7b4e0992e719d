// Lines and parabolas, by their handles.
import { between, type Pair } from "../../figures/geometry.ts";
import { crossingsOf, type Grid, isSamePoint, SLACK, stepOf } from "./grid.ts";

export type Shape = "line" | "parabola";
/** Two points of a line, or a parabola's vertex and another of its points. */
export type Handles = [Pair, Pair];

/** How many steps a point is to the left of a line. To its right, they are negative. */
export function offsetFrom(grid: Grid, [from, to]: Handles, point: Pair): number {
  const inSteps = ([x, y]: Pair): Pair => [(x - from[0]) / stepOf(grid, 0), (y - from[1]) / stepOf(grid, 1)];
  const [[a, b], [x, y]] = [inSteps(to), inSteps(point)];
  return (a * y - b * x) / Math.hypot(a, b);
}

const heightAt = ([[h, k], [a, b]]: Handles, x: number) => k + (b - k) * ((x - h) / (a - h)) ** 2;

/** Whether there is just one such curve through them. */
export function isCurve(grid: Grid, shape: Shape, points: Pair[]): points is Handles {
  const [a, b] = points;
  if (!a || !b || points.length > 2) return false;
  return shape === "line" ? !isSamePoint(grid, a, b) : a[0] !== b[0] && a[1] !== b[1];
}

function isOn(grid: Grid, shape: Shape, curve: Handles, point: Pair): boolean {
  if (shape === "line") return Math.abs(offsetFrom(grid, curve, point)) <= SLACK;
  return isSamePoint(grid, point, [point[0], heightAt(curve, point[0])]);
}

export function isSameCurve(grid: Grid, shape: Shape, key: Handles, other: Handles): boolean {
  const isPlaced = shape === "line" || isSamePoint(grid, key[0], other[0]);
  return isPlaced && other.every((point) => isOn(grid, shape, key, point));
}

/** Handles for the same curve where the grid's lines cross, near the y axis. */
export function handlesOnGrid(grid: Grid, shape: Shape, curve: Handles): Handles | undefined {
  const middle = shape === "line" ? 0 : curve[0][0];
  const [first, second] = crossingsOf(grid)
    .filter((point) => isOn(grid, shape, curve, point))
    .sort((a, b) => Math.abs(a[0] - middle) - Math.abs(b[0] - middle) || b[0] - a[0]);
  return first && second && isSameCurve(grid, shape, curve, [first, second]) ? [first, second] : undefined;
}

/** Points along it, right across the grid. */
export function traced(grid: Grid, shape: Shape, curve: Handles): Pair[] {
  if (shape === "line") return [between(...curve, -100), between(...curve, 100)];
  const [from, to] = grid.x;
  return Array.from({ length: 161 }, (_, n) => from + ((to - from) * n) / 160).map((x) => [
    x,
    heightAt(curve, x),
  ]);
}
