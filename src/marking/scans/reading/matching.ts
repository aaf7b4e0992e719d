// Finds a piece of print in a scan that is nearly straight.

import type { Grey } from "../image/grey.ts";
import type { Point } from "../printed/landmarks.ts";
import type { Rectangle } from "../printed/layout.ts";
import { NEAR, type PrintedPage } from "./printed-page.ts";

/** Some pixels of the print, and of the paper right beside it, as indexes. */
export interface Pattern {
  dark: Int32Array;
  light: Int32Array;
}

export interface Match extends Point {
  /** A correlation, up to 1. */
  score: number;
}

/** The least darkness of black print, and of grey. */
const BLACK = 150;
export const GREY = 60;
const SAMPLES = 100;

function thinned(indexes: number[]): Int32Array {
  const length = Math.min(SAMPLES, indexes.length);
  // The golden ratio falls into step with no ruling.
  const pick = (at: number) => Math.floor(((at + ((at * 0.618) % 1)) * indexes.length) / length);
  return new Int32Array(length).map((_, at) => indexes[pick(at)] as number);
}

/** `area` is in whole pixels, of which one in `step` is looked at. */
export function patternIn(
  { darkness, nearness }: PrintedPage,
  area: Rectangle,
  step = 1,
  least = BLACK,
): Pattern {
  const [dark, light]: [number[], number[]] = [[], []];
  const { data, width, height } = darkness;
  for (let y = Math.max(0, area.y); y < Math.min(height, area.y + area.height); y++) {
    const end = y * width + Math.min(width, area.x + area.width);
    for (let index = y * width + Math.max(0, area.x) + (y % step); index < end; index += step) {
      if ((data[index] as number) >= least) dark.push(index);
      else if (nearness.data[index] === NEAR - 2) light.push(index);
    }
  }
  return { dark: thinned(dark), light: thinned(light) };
}

export function scoreAt({ data, width }: Grey, { dark, light }: Pattern, x: number, y: number): number {
  const shift = y * width + x;
  let darkSum = 0;
  let lightSum = 0;
  let squares = 0;
  for (let at = 0; at < dark.length; at++) {
    const value = data[(dark[at] as number) + shift] ?? 0;
    darkSum += value;
    squares += value * value;
  }
  for (let at = 0; at < light.length; at++) {
    const value = data[(light[at] as number) + shift] ?? 0;
    lightSum += value;
    squares += value * value;
  }
  const count = dark.length + light.length;
  // The constant keeps the noise of empty paper from matching.
  const variance = squares / count - ((darkSum + lightSum) / count) ** 2 + 25;
  const contrast = darkSum / dark.length - lightSum / light.length;
  return (contrast * Math.sqrt((dark.length * light.length) / variance)) / count || 0;
}

/** The best shift within `radius` of `from`. Of equals, the nearest wins. */
export function bestMatch(scan: Grey, pattern: Pattern, from: Point, radius: number, step = 1): Match {
  let best = { x: 0, y: 0, score: 0 };
  let bestWorth = Number.NEGATIVE_INFINITY;
  for (let dy = -radius; dy <= radius; dy += step) {
    for (let dx = -radius; dx <= radius; dx += step) {
      const x = Math.round(from.x) + dx;
      const y = Math.round(from.y) + dy;
      const score = scoreAt(scan, pattern, x, y);
      const worth = score - 0.003 * (Math.abs(dx) + Math.abs(dy));
      if (worth > bestWorth) [best, bestWorth] = [{ x, y, score }, worth];
    }
  }
  return best;
}
