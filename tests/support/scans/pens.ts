// A student's hand. Lengths are millimetres on the page.

import type { Grey } from "../../../src/marking/scans/image/grey.ts";
import type { Box } from "../../../src/marking/scans/printed/layout.ts";

/** Pixels in a millimetre of a sheet that is being filled in. */
export const SCALE = 10;

/** From `least` to `most`. */
export type Random = (least?: number, most?: number) => number;
type Path = [number, number][];

export function seeded(seed: number): Random {
  let state = seed * 0x9e3779b9;
  return (least = 0, most = 1) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return least + (((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * (most - least);
  };
}

export function oneOf<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random(0, items.length))] as T;
}

/** `grain` is how unevenly it takes to the paper. */
export const PENS = {
  black: { darkness: 0.9, width: 0.4, grain: 0.1 },
  blue: { darkness: 0.72, width: 0.35, grain: 0.2 },
  pencil: { darkness: 0.62, width: 0.5, grain: 0.35 },
  felt: { darkness: 0.92, width: 0.7, grain: 0 },
  lightPencil: { darkness: 0.3, width: 0.5, grain: 0.3 },
  rubbedOut: { darkness: 0.2, width: 0.6, grain: 0.3 },
};
export type Pen = keyof typeof PENS;

const zigzag = (random: Random, turns: number, width: number, height: number, isRound = false): Path =>
  Array.from({ length: turns }, (_, turn) => {
    const y = (2 * turn) / (turns - 1) - 1;
    const chord = isRound ? Math.sqrt(1.05 - y * y) : 1;
    return [(turn % 2 ? 1 : -1) * width * chord * random(0.85, 1.05), y * height + random(-0.04, 0.04)];
  });

const line = (x: number, y: number, toX: number, toY: number): Path => [
  [x, y],
  [toX, toY],
];

function cross(random: Random, size = random(0.7, 1.25)): Path[] {
  const end = () => size * random(0.85, 1.15);
  return [line(-end(), -end(), end(), end()), line(end(), -end(), -end(), end())];
}

const fill = (random: Random): Path[] => [zigzag(random, 26, 0.95, 0.9, true)];
const bar = (random: Random) =>
  line(-random(1.9, 2.8), random(-0.3, 0.3), random(1.9, 2.8), random(-0.3, 0.3));

/** The strokes of each way to mark a box that reaches from -1 to 1. */
const STROKES = {
  cross,
  fill,
  tick: (random: Random): Path[] => [
    [
      [-random(0.6, 0.9), random(-0.2, 0.15)],
      [-random(0.1, 0.3), random(0.45, 0.8)],
      [random(0.7, 1.4), -random(0.8, 1.5)],
    ],
  ],
  struckCross: (random: Random) => [...cross(random), bar(random)],
  struckFill: (random: Random) => [...fill(random), bar(random)],
  barredCross: (random: Random) => [...cross(random), line(-1, random(-0.1, 0.1), 1, random(-0.1, 0.1))],
  hatchedCross: (random: Random) => [...cross(random), zigzag(random, 5, 0.95, 0.7)],
  crossedFill: (random: Random) => [...fill(random), ...cross(random, random(1.7, 2.1))],
  scribble: (random: Random) => [...cross(random), zigzag(random, 9, random(1.6, 2.1), 1.2)],
  blackedOutCross: (random: Random) => [...cross(random, 0.7), ...fill(random)],
  specks: (random: Random) =>
    Array.from({ length: 7 }, () => {
      const [x, y] = [random(-0.6, 0.6), random(-0.6, 0.6)];
      return line(x, y, x + 0.03, y);
    }),
  ring: (random: Random): Path[] => {
    const radius = random(1.55, 1.8);
    return [
      Array.from({ length: 25 }, (_, step) => [radius * Math.cos(step / 3.8), radius * Math.sin(step / 3.8)]),
    ];
  },
  dot: (random: Random) => [zigzag(random, 5, 0.16, 0.14)],
};
export type Style = keyof typeof STROKES;

/** Each stretch of the path bends a little, as a hand's does. */
function draw(sheet: Grey, path: Path, pen: Pen, random: Random): void {
  const { darkness, width, grain } = PENS[pen];
  const radius = (width * random(0.85, 1.15) * SCALE) / 2;
  const covered = new Map<number, number>();
  for (const [index, [toX, toY]] of path.slice(1).entries()) {
    const [fromX, fromY] = path[index] as [number, number];
    const [dx, dy, bend] = [toX - fromX, toY - fromY, random(-0.15, 0.15)];
    const steps = Math.ceil(Math.hypot(dx, dy) * SCALE);
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      const aside = bend * share * (1 - share);
      const [x, y] = [(fromX + dx * share - dy * aside) * SCALE, (fromY + dy * share + dx * aside) * SCALE];
      for (let row = Math.floor(y - radius - 1); row <= y + radius; row++) {
        for (let column = Math.floor(x - radius - 1); column <= x + radius; column++) {
          const cover = Math.min(1, radius + 0.5 - Math.hypot(column + 0.5 - x, row + 0.5 - y));
          const at = row * sheet.width + column;
          if (cover > (covered.get(at) ?? 0)) covered.set(at, cover);
        }
      }
    }
  }
  for (const [at, cover] of covered) sheet.data[at] *= 1 - cover * darkness * (1 - random(0, grain));
}

export function markBox(sheet: Grey, box: Box, style: Style, pen: Pen, random: Random): void {
  const [x, y] = [box.x + box.width / 2 + random(-0.3, 0.3), box.y + box.height / 2 + random(-0.3, 0.3)];
  for (const path of STROKES[style](random)) {
    const onPage: Path = path.map(([across, down]) => [
      x + (across * box.width) / 2,
      y + (down * box.height) / 2,
    ]);
    draw(sheet, onPage, pen, random);
  }
}

/** Loops that pass for a word, in the middle of the box. */
export function scrawl(
  sheet: Grey,
  box: Pick<Box, "x" | "y" | "width" | "height">,
  pen: Pen,
  random: Random,
): void {
  const length = Math.min(16, box.width * 0.7);
  const [left, middle] = [box.x + (box.width - length) / 2, box.y + box.height / 2];
  const path: Path = Array.from({ length: 40 }, (_, step) => [
    left + (step * length) / 40 + 0.7 * Math.cos(step),
    middle + random(0.8, 1.8) * Math.sin(step),
  ]);
  draw(sheet, path, pen, random);
}
