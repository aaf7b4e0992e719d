// A cross that was inked over is still darker than the rest, unless all is black.
import { quantile } from "../image/grey.ts";
import type { BoxInk } from "./box-ink.ts";

/** Rays in a quarter turn. */
const QUARTER = 8;
const RAYS = Array.from({ length: 4 * QUARTER }, (_, ray) => {
  const angle = (ray * Math.PI) / (2 * QUARTER);
  return { x: Math.cos(angle), y: Math.sin(angle) };
});
/** In pixels: along a ray, and from the box's middle to the cross's. */
const STEPS = [3, 4, 5, 6, 7, 8];
const SHIFTS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
const LEAST_CONTRAST = 0.045;

/** How much darker the four arms from this point are than the four gaps between them. */
function contrastAt(ink: BoxInk, x: number, y: number): number {
  const shades = RAYS.map((ray) => {
    const seen = STEPS.map((step) => ink.at(x + step * ray.x, y + step * ray.y)).filter((each) => each >= 0);
    return seen.reduce((sum, each) => sum + each, 0) / seen.length || 0;
  });
  const around = (ray: number) => [-2, -1, 0, 1, 2].map((turn) => shades.at((ray + turn) % RAYS.length) ?? 0);
  const axes = [0, 1, 2, 3].map((quarter) => quarter * QUARTER);
  const arms = axes.map((ray) => Math.max(...around(ray + QUARTER / 2)));
  const gaps = axes.map((ray) => Math.min(...around(ray)));
  return Math.min(...arms) - Math.max(...gaps);
}

/** How much neighbouring pixels differ. Among a pencil's grains, some rays are darker by chance. */
function grainOf(ink: BoxInk): number {
  const steps = ink.inside.map(({ x, y, darkness }) => Math.abs(darkness - Math.max(0, ink.at(x + 1, y))));
  return quantile(steps, 0.5);
}

export function showsCross(ink: BoxInk): boolean {
  const least = LEAST_CONTRAST + 1.5 * grainOf(ink);
  return SHIFTS.some((y) => SHIFTS.some((x) => contrastAt(ink, x, y) > least));
}
