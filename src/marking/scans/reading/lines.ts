// A cross or a tick is two lines. What takes more is a scribble, or was crossed out.
import type { Point } from "../printed/landmarks.ts";

export interface Line {
  /** Its point that is nearest to the origin. */
  foot: Point;
  /** Of length 1, and not upwards. */
  way: Point;
}

const ANGLES = 36;
/** Steps in a pixel, and on each side of the origin. */
const [FINENESS, SIDE] = [2, 128];
const ROW = 1000;
const AROUND = [-ROW - 1, -ROW, -ROW + 1, -1, 1, ROW - 1, ROW, ROW + 1];

function placeOf({ x, y }: Point): number {
  return Math.floor(y) * ROW + Math.floor(x);
}

function bestLine(points: Point[], band: number): Line {
  let best: Line = { foot: { x: 0, y: 0 }, way: { x: 1, y: 0 } };
  let most = 0;
  const half = Math.round((band * FINENESS) / 2);
  const votes = new Float32Array(2 * SIDE);
  for (let turn = 0; turn < ANGLES; turn++) {
    const way = { x: Math.cos((turn * Math.PI) / ANGLES), y: Math.sin((turn * Math.PI) / ANGLES) };
    votes.fill(0);
    for (const { x, y } of points) {
      const own = SIDE + Math.round((y * way.x - x * way.y) * FINENESS);
      for (let miss = -half; miss <= half; miss++)
        votes[own + miss] = (votes[own + miss] as number) + 1 - (miss * miss) / (2 * half * half);
    }
    for (let at = 0; at < votes.length; at++) {
      if ((votes[at] as number) <= most) continue;
      const offset = (at - SIDE) / FINENESS;
      most = votes[at] as number;
      best = { foot: { x: -offset * way.y, y: offset * way.x }, way };
    }
  }
  return best;
}

/** The points that lines of this width leave uncovered. */
export function pointsOff(lines: Line[], points: Point[], band: number): Point[] {
  return points.filter(({ x, y }) =>
    lines.every(({ foot, way }) => Math.abs((y - foot.y) * way.x - (x - foot.x) * way.y) > band / 2),
  );
}

/** The two lines of this width that cover the most points, the longer first. */
export function twoLines(points: Point[], band: number): [Line, Line] {
  const other = (line: Line) => bestLine(pointsOff([line], points, band), band);
  const first = bestLine(points, band);
  const second = other(first);
  // The first may have cut across both arms of a tick.
  const again = other(second);
  const left = (line: Line) => pointsOff([line, second], points, band).length;
  return [left(again) < left(first) ? again : first, second];
}

/** The points that lie in an unbroken stretch of at least this length. The rest are specks. */
export function unbroken<T extends Point>(points: T[], length: number): T[] {
  const left = new Map(points.map((point) => [placeOf(point), point]));
  const kept: T[] = [];
  for (const [start, first] of left) {
    const piece = [first];
    left.delete(start);
    for (const point of piece) {
      for (const step of AROUND) {
        const next = left.get(placeOf(point) + step);
        if (next && left.delete(placeOf(next))) piece.push(next);
      }
    }
    if (Math.hypot(extent(piece, "x"), extent(piece, "y")) >= length) kept.push(...piece);
  }
  return kept;
}

export function extent(points: Point[], axis: "x" | "y"): number {
  const places = points.map((point) => point[axis]);
  return Math.max(...places) - Math.min(...places);
}

/** How wide the strokes are that these pixels make up. */
export function penWidth(points: Point[]): number {
  const inked = new Set(points.map(placeOf));
  let edges = 0;
  for (const at of inked) for (const step of [1, -1, ROW, -ROW]) if (!inked.has(at + step)) edges++;
  return (2.5 * points.length) / edges;
}
