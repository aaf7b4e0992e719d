// Lays a scan over its printed page. The marks give the perspective, and the print itself what curl and rollers add.

import { darknessOf } from "../image/darkness.ts";
import { type Grey, quantile } from "../image/grey.ts";
import { distance, type Projection, warp } from "../image/projection.ts";
import { PIXELS_PER_MILLIMETRE as SCALE } from "../page-record.ts";
import type { PageSize, Point } from "../printed/landmarks.ts";
import { bestMatch, GREY, type Pattern, patternIn, scoreAt } from "./matching.ts";
import type { PrintedPage } from "./printed-page.ts";

export interface Straightened {
  image: Grey;
  darkness: Grey;
  /** The share of the print that is where it belongs. */
  agreement: number;
}

interface Tile extends Point {
  pattern: Pattern;
  /** A black-and-white scan may lose grey print, such as ruled lines, so only black print must be found. */
  isBlack: boolean;
}

/** How far the print near a point is shifted. A ruled line is sure of only one direction. */
interface Anchor extends Omit<Tile, "pattern"> {
  shift: Point;
  sureness: Point;
}

/** In pixels. */
const [TILE, NEAR_SEARCH, FAR_SEARCH] = [20 * SCALE, 3, 5 * SCALE];
const [FAIR, GOOD] = [0.5, 0.68];
const LEAST_PRINT = 40;
/** At the top and the bottom. A shorter sheet cuts off what is printed there. */
const EDGE = 18 * SCALE;

function isEnough({ dark, light }: Pattern): boolean {
  return Math.min(dark.length, light.length) >= LEAST_PRINT;
}

function tilesOf(printed: PrintedPage): Tile[] {
  const { width, height } = printed.darkness;
  const tiles: Tile[] = [];
  for (let y = 0; y < height; y += TILE) {
    for (let x = 0; x < width; x += TILE) {
      const area = { x, y, width: TILE, height: TILE };
      const black = patternIn(printed, area, 3);
      const pattern = isEnough(black) ? black : patternIn(printed, area, 3, GREY);
      if (!isEnough(pattern)) continue;
      const mean = (of: (index: number) => number) =>
        pattern.dark.reduce((sum, index) => sum + of(index), 0) / pattern.dark.length;
      tiles.push({
        pattern,
        isBlack: pattern === black,
        x: mean((index) => index % width),
        y: mean((index) => index / width),
      });
    }
  }
  return tiles;
}

function shiftAt(anchors: Anchor[], point: Point): Point {
  let x = 0;
  let y = 0;
  let weightX = 1e-9;
  let weightY = 1e-9;
  for (const anchor of anchors) {
    const dx = (anchor.x - point.x) / TILE;
    const dy = (anchor.y - point.y) / TILE;
    const nearness = 1 / (0.2 + dx * dx + dy * dy);
    const weight = nearness * nearness;
    x += weight * anchor.sureness.x * anchor.shift.x;
    y += weight * anchor.sureness.y * anchor.shift.y;
    weightX += weight * anchor.sureness.x;
    weightY += weight * anchor.sureness.y;
  }
  return { x: x / weightX, y: y / weightY };
}

function anchorOf(
  scan: Grey,
  { pattern, ...place }: Tile,
  expected: Point,
  radius: number,
): Anchor | undefined {
  let match = bestMatch(scan, pattern, expected, NEAR_SEARCH);
  if (match.score < GOOD && radius > NEAR_SEARCH) {
    const far = bestMatch(scan, pattern, bestMatch(scan, pattern, expected, radius, 2), 1);
    if (far.score > match.score + 0.08) match = far;
  }
  if (match.score < FAIR) return undefined;
  const beside = (dx: number, dy: number) => scoreAt(scan, pattern, match.x + dx, match.y + dy);
  const along = (dx: number, dy: number) => {
    const [before, after] = [beside(-dx, -dy), beside(dx, dy)];
    const fraction = (after - before) / (2 * Math.max(0.05, 2 * match.score - before - after));
    const drop = match.score - Math.max(beside(-3 * dx, -3 * dy), beside(3 * dx, 3 * dy));
    return { fraction: Math.max(-0.5, Math.min(0.5, fraction)), sureness: Math.max(0, drop - 0.1) ** 2 };
  };
  const [x, y] = [along(1, 0), along(0, 1)];
  const shift = { x: match.x + x.fraction, y: match.y + y.fraction };
  return { ...place, shift, sureness: { x: x.sureness, y: y.sureness } };
}

/** Paper bends smoothly, so a tile that disagrees with its neighbours has found the wrong line or bubble. */
function agreeing(anchors: Anchor[]): Anchor[] {
  return anchors.filter((anchor) =>
    (["x", "y"] as const).every((axis) => {
      const near = anchors.filter(
        (other) => other.sureness[axis] > 0 && distance(other, anchor) < 2.3 * TILE,
      );
      const shifts = near.map(({ shift }) => shift[axis]);
      return (
        anchor.sureness[axis] === 0 || Math.abs(quantile(shifts, 0.5) - anchor.shift[axis]) < 1.7 * SCALE
      );
    }),
  );
}

function anchorsOf(scan: Grey, tiles: Tile[], radius: number): Anchor[] {
  const anchors: Anchor[] = [];
  // From the sides inwards, since the marks there are sure.
  const fromSide = ({ x }: Point) => Math.min(x, scan.width - x);
  for (const tile of tiles.toSorted((a, b) => fromSide(a) - fromSide(b))) {
    const anchor = anchorOf(scan, tile, shiftAt(anchors, tile), radius);
    if (anchor) anchors.push(anchor);
  }
  return agreeing(anchors);
}

function bent(project: Projection, anchors: Anchor[]): Projection {
  return ({ x, y }) => {
    const shift = shiftAt(anchors, { x: x * SCALE, y: y * SCALE });
    return project({ x: x + shift.x / SCALE, y: y + shift.y / SCALE });
  };
}

export function straighten(
  source: Grey,
  first: Projection,
  size: PageSize,
  printed: PrintedPage,
): Straightened {
  const tiles = tilesOf(printed);
  let project = first;
  for (let round = 0; ; round++) {
    const image = warp(source, project, size, SCALE);
    const darkness = darknessOf(image);
    const anchors = anchorsOf(darkness, tiles, round < 2 ? FAR_SEARCH : NEAR_SEARCH);
    const error = ({ shift, sureness }: Anchor) =>
      Math.max(sureness.x && Math.abs(shift.x), sureness.y && Math.abs(shift.y));
    if (round === 2 || quantile(anchors.map(error), 0.95) < 1.2) {
      const isDue = ({ isBlack, y }: Omit<Tile, "pattern">) =>
        isBlack && y > EDGE && y < image.height - 1.5 * EDGE;
      const found = anchors.filter((anchor) => isDue(anchor) && error(anchor) < 2.5);
      return { image, darkness, agreement: found.length / tiles.filter(isDue).length };
    }
    project = bent(project, anchors);
  }
}
