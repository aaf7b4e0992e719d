// A cross that was inked over is still darker than the rest, unless all is black.
import { quantile } from "../image/grey.ts";
import type { BoxInk } from "./box-ink.ts";

/** In pixels: along a ray, from the box's middle to the cross's, and to the edge of what is looked at. */
const [STEPS, SHIFT, REACH] = [[3, 4, 5, 6, 7, 8], 4, 12];
const SIDE = 2 * REACH + 1;
const LEAST_CONTRAST = 0.045;

/** Five rays around a direction in degrees, each as steps between indexes. */
function fanOf(degrees: number): number[][] {
  return [-22.5, -11.25, 0, 11.25, 22.5].map((turn) => {
    const angle = ((degrees + turn) * Math.PI) / 180;
    return STEPS.map(
      (step) => Math.round(step * Math.sin(angle)) * SIDE + Math.round(step * Math.cos(angle)),
    );
  });
}

const ARMS = [45, 135, 225, 315].map(fanOf);
const GAPS = [0, 90, 180, 270].map(fanOf);

/** The mean darkness, where print is not in the way. */
function shadeOf(shades: Float32Array, from: number, ray: number[]): number {
  let sum = 0;
  let count = 0;
  for (const step of ray) {
    const shade = shades[from + step] as number;
    if (shade < 0) continue;
    sum += shade;
    count++;
  }
  return sum / count || 0;
}

/** Whether the four arms from this point are all darker, by `least`, than the four gaps between them. */
function isCrossAt(shades: Float32Array, from: number, least: number): boolean {
  let arms = Number.POSITIVE_INFINITY;
  for (const fan of ARMS) {
    let darkest = 0;
    for (const ray of fan) darkest = Math.max(darkest, shadeOf(shades, from, ray));
    arms = Math.min(arms, darkest);
  }
  return GAPS.every((fan) => fan.some((ray) => shadeOf(shades, from, ray) < arms - least));
}

/** How much neighbouring pixels differ. Among a pencil's grains, some rays are darker by chance. */
function grainOf(ink: BoxInk): number {
  const steps = ink.inside.map(({ x, y, darkness }) => Math.abs(darkness - Math.max(0, ink.at(x + 1, y))));
  return quantile(steps, 0.5);
}

export function showsCross(ink: BoxInk): boolean {
  const least = LEAST_CONTRAST + 1.5 * grainOf(ink);
  const shades = new Float32Array(SIDE * SIDE).map((_, at) =>
    ink.at((at % SIDE) - REACH, Math.floor(at / SIDE) - REACH),
  );
  for (let y = REACH - SHIFT; y <= REACH + SHIFT; y++)
    for (let x = REACH - SHIFT; x <= REACH + SHIFT; x++)
      if (isCrossAt(shades, y * SIDE + x, least)) return true;
  return false;
}
