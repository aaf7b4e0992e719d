// What the ink at one box is. Only a plain cross, tick or fill counts as a choice, and only a clean box as none.

import { quantile } from "../image/grey.ts";
import type { Mark } from "../page-record.ts";
import type { Point } from "../printed/landmarks.ts";
import type { Arm, BoxInk } from "./box-ink.ts";
import { showsCross } from "./covered-cross.ts";
import { extent, type Line, penWidth, pointsOff, twoLines, unbroken } from "./lines.ts";

export type Sight = Pick<Mark, "look" | "strength">;

/** Shares of the room inside the box. */
const [DUST, SMALLEST_MARK, FILLED, SHADED, DENSE, SOLID] = [0.035, 0.07, 0.58, 0.72, 0.82, 0.9];
/** Darkness, where black is 1. */
const [LEAST_RING, LEAST_SHADE] = [0.29, 0.15];
/** In millimetres outside the box. */
const [EDGE, CLOSE, FAR] = [0.5, 0.75, 1.7];
const LEAST_OUTLINE = 0.45;
/** Slopes. */
const LEVEL = [-0.12, 0, 0.12];
const DIAGONALS = [1, -1].map((side) => [0.8 * side, side, 1.25 * side]);

function total(arms: Arm[]): number {
  return arms.reduce((sum, { span }) => sum + span, 0);
}

/** The way to take a mark back: a line that leaves the box on the left and on the right. */
function hasBar(arms: Arm[]): boolean {
  const towards = (side: number) =>
    arms.some(({ angle, span }) => span < 50 && Math.abs(((angle - side + 540) % 360) - 180) < 24);
  return towards(0) && towards(180);
}

/** Whether a line with one of these slopes is inked from one side of the box to the other. */
function hasLine(ink: BoxInk, slopes: number[], least: number): boolean {
  const steps = Array.from({ length: Math.ceil(4 * ink.radius) }, (_, step) => step / 2 - ink.radius);
  const isInked = (slope: number, shift: number) =>
    steps.every((x) => {
      const darkness = ink.beyond(x, slope * x + shift) < 0 ? ink.at(x, slope * x + shift) : -1;
      return darkness < 0 || darkness > least;
    });
  return slopes.some((slope) => [-3, -2, -1, 0, 1, 2, 3].some((shift) => isInked(slope, shift)));
}

/** The ends of a cross, or the turns of a scribble, stick out of a fill. */
function hasEnds(arms: Arm[]): boolean {
  const ends = arms.filter(({ span }) => span < 35);
  return ends.length >= 3 || ends.filter(({ angle }) => Math.abs((angle % 90) - 45) < 22).length >= 2;
}

function fillLook(ink: BoxInk, least: number, cover: number): Mark["look"] {
  const [close, far] = [ink.arms(CLOSE, least), ink.arms(FAR, least)];
  const isCrossed = [close, ink.arms(EDGE, least)].some(hasEnds);
  if (hasBar(close) || isCrossed || far.length >= 2 || total(far) > 50 || showsCross(ink)) return "struck";
  // A loose scribble over a cross.
  return cover < DENSE && DIAGONALS.every((slopes) => hasLine(ink, slopes, least)) ? "unclear" : "fill";
}

/** Downwards, then upwards. */
function reaches(ink: BoxInk, { foot, way }: Line, least: number): [number, number] {
  return [ink.reach(foot, way, least), ink.reach(foot, { x: -way.x, y: -way.y }, least)];
}

/** It may be half a tick. It may also be the tail of the tick below, or a line through the whole question. */
function slashLook(ink: BoxInk, line: Line, least: number): Mark["look"] {
  const [down, up] = reaches(ink, line, least);
  if (Math.min(down, up) > FAR) return "struck";
  const isSlanted = line.way.y > 0.45 && Math.abs(line.way.x) > 0.2;
  const isCentral = Math.hypot(line.foot.x, line.foot.y) < 0.45 * ink.radius;
  return isSlanted && isCentral && down < FAR ? "stroke" : "unclear";
}

/** A cross has four ends. */
function isStruck(ink: BoxInk, least: number): boolean {
  const close = ink.arms(CLOSE, least);
  return hasBar(close) || close.length > 5 || ink.isRinged(least);
}

function strokeLook(
  ink: BoxInk,
  [first, second]: [Line, Line],
  isSingle: boolean,
  least: number,
): Mark["look"] {
  if (isStruck(ink, least)) return "struck";
  if (hasLine(ink, LEVEL, least)) return "unclear";
  if (isSingle) return slashLook(ink, first, least);
  if ([first, second].some((line) => Math.min(...reaches(ink, line, least)) > 3.5)) return "struck";
  const isParallel = Math.abs(first.way.x * second.way.x + first.way.y * second.way.y) > 0.95;
  return isParallel ? "unclear" : "stroke";
}

function lookOfInk(ink: BoxInk, strength: number): Mark["look"] {
  const least = 0.45 * strength;
  const core = ink.inside.filter(({ darkness }) => darkness > least);
  const [cover, width] = [core.length / ink.room.length, penWidth(core)];
  if (width < 0.9) return "faint";
  if (cover < SMALLEST_MARK || Math.max(extent(core, "x"), extent(core, "y")) < 0.8 * ink.radius)
    return "unclear";
  // A pencil's line is grainy, but its grains hang together as specks do not.
  const shaded = ink.inside.filter(({ darkness }) => darkness > 0.28 * strength);
  if (unbroken(shaded, 0.8 * ink.radius).length < 0.8 * shaded.length) return "unclear";
  if (cover > SOLID) return fillLook(ink, least, cover);
  const band = Math.min(7.5, 1.25 * width + 2.4);
  const lines = twoLines(core, band);
  const left = pointsOff(lines, core, band).length;
  // Broad lines cover most of any scribble, but only a cross leaves the paper between them white.
  if (left > Math.min(0.13 * core.length, 0.22 * pointsOff(lines, ink.room, band).length)) {
    if (cover > FILLED || shaded.length > SHADED * ink.room.length) return fillLook(ink, least, cover);
    return isStruck(ink, least) ? "struck" : "unclear";
  }
  // A cross that was shaded over with a lighter hand.
  const shade = ink.inside.filter(({ darkness }) => darkness > LEAST_SHADE);
  const beside = (points: Point[]) => pointsOff(lines, points, band + 3).length;
  if (beside(shade) > Math.max(10, 0.5 * beside(ink.room))) return "struck";
  return strokeLook(ink, lines, pointsOff([lines[0]], core, band).length < 0.1 * core.length, least);
}

/** Undefined for an empty box. */
export function sightOf(ink: BoxInk): Sight | undefined {
  const strength = quantile(
    ink.inside.map(({ darkness }) => darkness),
    0.85,
  );
  // A box that is torn off, covered or elsewhere is not known to be empty.
  if (!(ink.outline >= LEAST_OUTLINE) || ink.room.length === 0) return { look: "unclear" };
  if (ink.inside.length > DUST * ink.room.length)
    return { look: lookOfInk(ink, strength), strength: Math.round(100 * strength) / 100 };
  return ink.isRinged(LEAST_RING) ? { look: "unclear" } : undefined;
}
