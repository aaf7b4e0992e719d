// Dust on a feeder's glass draws a straight line down every page, and through every box in its way.
import type { Grey } from "./grey.ts";

/** In pixels: how far to each side the paper is clean. */
const BESIDE = 3;
const SAMPLES = 200;
const LEAST_CONTRAST = 10;
/** No printed rule is that long, since none crosses the margins. */
const LEAST_LENGTH = 0.9;

/** `along` and `across` are steps between indexes, and there are `count` lines of `length` pixels. */
function wipe(data: Uint8Array, along: number, across: number, length: number, count: number): void {
  const side = (index: number, way: number) => data[index + way * BESIDE * across] as number;
  const isStreak = (line: number) => {
    let misses = 0;
    for (let sample = 0; sample < SAMPLES && misses <= (1 - LEAST_LENGTH) * SAMPLES; sample++) {
      const index = line * across + Math.floor((sample * length) / SAMPLES) * along;
      const contrast = Math.min(side(index, -1), side(index, 1)) - (data[index] as number);
      const isOnPrint =
        Math.min(side(index, -1), side(index, 1)) < 0.7 * Math.max(side(index, -1), side(index, 1));
      if (contrast < LEAST_CONTRAST) misses += isOnPrint ? 0.2 : 1;
    }
    return misses <= (1 - LEAST_LENGTH) * SAMPLES;
  };
  const lines = Array.from(
    { length: Math.max(0, count - 2 * BESIDE - 2) },
    (_, line) => line + BESIDE + 1,
  ).filter(isStreak);
  const before = lines.length > 0 ? data.slice() : data;
  for (const line of new Set(lines.flatMap((each) => [each - 1, each, each + 1]))) {
    for (let index = line * across, step = 0; step < length; step++, index += along) {
      // A pen's line that crosses the streak, at any slant, is dark on both sides of it.
      let beside = 255;
      for (let slant = -BESIDE - 1; slant <= BESIDE + 1; slant++) {
        const away = BESIDE * across + slant * along;
        beside = Math.min(beside, Math.max(before[index - away] ?? 255, before[index + away] ?? 255));
      }
      data[index] = Math.max(before[index] as number, beside);
    }
  }
}

/** Paints thin lines that run through the whole image in the colour beside them. */
export function wipeStreaks({ data, width, height }: Grey): void {
  wipe(data, width, 1, height, width);
  wipe(data, 1, width, width, height);
}
