// The ink in and around one tick box. Lengths are pixels from its middle.

import { pixel } from "../image/grey.ts";
import { PIXELS_PER_MILLIMETRE as SCALE } from "../page-record.ts";
import type { Point } from "../printed/landmarks.ts";
import type { Rectangle } from "../printed/layout.ts";
import { HIDDEN, type InkedPage, inPixels } from "./ink.ts";
import { bestMatch, patternIn } from "./matching.ts";

/** A run of ink along a ring around the box. Angles are degrees, clockwise from the right. */
export interface Arm {
  angle: number;
  span: number;
}

const ANGLE_STEP = 3;
const WAYS = Array.from({ length: 360 / ANGLE_STEP }, (_, step) => {
  const angle = (step * ANGLE_STEP * Math.PI) / 180;
  return { x: Math.cos(angle), y: Math.sin(angle) };
});
const RING_GAPS = [0.7, 0.9, 1.1, 1.3, 1.5, 1.7, 1.9, 2.1, 2.3];
/** Not ink and not paper: print is in the way. */
const UNSEEN = -1;

export class BoxInk {
  readonly radius: number;
  /** The share of the printed outline that the scan has. */
  readonly outline: number;
  /** The pixels inside that are clear of the outline. */
  readonly room: Point[] = [];
  /** The inked ones among them. Darkness is 1 for black. */
  readonly inside: (Point & { darkness: number })[] = [];
  /** The mean darkness inside, out of 255, with what is too pale to count as ink. */
  readonly haze: number;
  readonly #page: InkedPage;
  readonly #middle: Point;
  readonly #shift: Point;
  readonly #isRound: boolean;

  constructor(page: InkedPage, box: Rectangle) {
    const { darkness, printed, floors } = page;
    const area = inPixels(box, 0.4);
    const pattern = patternIn(printed, area);
    const match = bestMatch(darkness, pattern, { x: 0, y: 0 }, 2);
    this.#page = page;
    this.#shift = match.score > 0.6 ? match : { x: 0, y: 0 };
    this.#middle = { x: (box.x + box.width / 2) * SCALE, y: (box.y + box.height / 2) * SCALE };
    this.radius = (Math.min(box.width, box.height) * SCALE) / 2;
    this.#isRound = this.#isCornerFree();
    const shift = this.#shift.y * darkness.width + this.#shift.x;
    const isThere = (index: number) =>
      [0, -1, 1, -darkness.width, darkness.width].some(
        (step) => (darkness.data[index + shift + step] ?? 0) > (floors[0] as number),
      );
    this.outline = pattern.dark.filter(isThere).length / pattern.dark.length;
    let haze = 0;
    for (let row = area.y; row < area.y + area.height; row++) {
      for (let column = area.x; column < area.x + area.width; column++) {
        const x = column + 0.5 - this.#middle.x;
        const y = row + 0.5 - this.#middle.y;
        const value = this.beyond(x, y) < 0 ? this.at(x, y) : UNSEEN;
        if (value === UNSEEN) continue;
        this.room.push({ x, y });
        haze += darkness.data[row * darkness.width + column + shift] ?? 0;
        if (value > 0) this.inside.push({ x, y, darkness: value });
      }
    }
    this.haze = haze / this.room.length;
  }

  /** The ink's darkness, 0 for none, and less where print hides it. */
  at(x: number, y: number): number {
    const { printed, darkness, floors, black } = this.#page;
    const column = Math.floor(this.#middle.x + x);
    const row = Math.floor(this.#middle.y + y);
    const nearness = pixel(printed.nearness, column, row);
    if (nearness >= HIDDEN) return UNSEEN;
    const value = pixel(darkness, column + this.#shift.x, row + this.#shift.y);
    return value > (floors[nearness] as number) ? value / black : 0;
  }

  /** How far a point is outside the box. */
  beyond(x: number, y: number): number {
    return (this.#isRound ? Math.sqrt(x * x + y * y) : Math.max(Math.abs(x), Math.abs(y))) - this.radius;
  }

  /** Where ink that is darker than `least` lies on a ring that is `gap` millimetres outside the box. */
  arms(gap: number, least: number): Arm[] {
    const inked = WAYS.map((way) => this.#outside(way, gap) > least);
    if (!inked.includes(false)) return [{ angle: 0, span: 360 }];
    const arms: Arm[] = [];
    for (const [start, isInked] of inked.entries()) {
      if (!isInked || inked.at(start - 1)) continue;
      let steps = 1;
      while (inked[(start + steps) % inked.length]) steps++;
      arms.push({ angle: ((start + (steps - 1) / 2) * ANGLE_STEP) % 360, span: steps * ANGLE_STEP });
    }
    return arms;
  }

  /** The millimetres for which a line goes on outside the box, through any print. `way` has length 1. */
  reach(from: Point, way: Point, least: number): number {
    let [reach, gap, drift] = [0, 0, 0];
    for (let step = 0; step < 14 * SCALE && gap < 4; step++) {
      const place = (side: number) =>
        [from.x + step * way.x - side * way.y, from.y + step * way.y + side * way.x] as const;
      const side = [0, -1, 1, -2, 2].find((each) => this.at(...place(drift + each)) > least);
      if (side !== undefined) {
        drift += side / 3;
        [reach, gap] = [this.beyond(...place(drift)), 0];
      } else if (this.beyond(...place(drift)) > 0) gap += this.at(...place(drift)) === UNSEEN ? 0.25 : 1;
    }
    return Math.max(0, reach / SCALE);
  }

  /** Whether there is ink on most sides, at any distance that a ring drawn around it may have. */
  isRinged(least: number): boolean {
    const ways = WAYS.filter((_, step) => step % 5 === 0);
    const inked = ways.filter((way) => RING_GAPS.some((gap) => this.#outside(way, gap) > least));
    return inked.length > 0.55 * ways.length;
  }

  #outside({ x, y }: Point, gap: number): number {
    const length = (this.radius + gap * SCALE) / (this.beyond(x, y) + this.radius);
    return this.at(x * length, y * length);
  }

  #isCornerFree(): boolean {
    const { x, y } = this.#middle;
    const isPrinted = (dx: number, dy: number) =>
      pixel(
        this.#page.printed.nearness,
        Math.floor(x + dx * (this.radius - 1)),
        Math.floor(y + dy * (this.radius - 1)),
      ) > HIDDEN;
    return !(isPrinted(-1, -1) && isPrinted(1, 1));
  }
}
