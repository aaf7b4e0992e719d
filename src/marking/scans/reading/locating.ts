// Finds the page in an image, and its code.

import type { Bullseye } from "../image/bullseyes.ts";
import type { Grey } from "../image/grey.ts";
import { distance, fitProjection, type Pair, type Projection, warp } from "../image/projection.ts";
import { codesOn, MARK, marksOn, type PageSize, type Point } from "../printed/landmarks.ts";
import type { Rectangle } from "../printed/layout.ts";
import { type PageCode, pageCodeText, parsePageCode } from "../printed/page-code.ts";
import type { Imaging } from "../scanner.ts";

/** Where the image has each of `marksOn`. */
export type Sighting = (Point | undefined)[];

/** To a projection, the marks of all sizes of paper are alike. */
const ANY_PAGE = { width: 210, height: 297 };
const MARKS = marksOn(ANY_PAGE);
/** Two marks of each side, clockwise. */
const PAIRS = [
  [0, 2],
  [0, 1],
  [1, 2],
] as const;
const FRAMES = PAIRS.flatMap(([a, b]) => PAIRS.map(([c, d]) => [a, 3 + c, 3 + d, b]));
/** In millimetres: how far a curled page moves a mark, and a code. */
const [MARK_PLAY, CODE_PLAY] = [6, 7];
const [MOST_BULLSEYES, MOST_SIGHTINGS] = [10, 6];

function subsets<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) =>
    subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

function clockwise(points: Bullseye[]): Bullseye[] {
  const mean = (axis: "x" | "y") => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const angle = ({ x, y }: Point) => Math.atan2(y - mean("y"), x - mean("x"));
  return points.toSorted((a, b) => angle(a) - angle(b));
}

/** How far a mark's size is from what the projection makes of it, as a logarithm. */
function sizeError(project: Projection, { x, y }: Point, { diameter }: Bullseye): number {
  const span = (dx: number, dy: number) =>
    distance(project({ x: x - dx, y: y - dy }), project({ x: x + dx, y: y + dy }));
  return Math.max(
    ...[span(MARK.ring, 0), span(0, MARK.ring)].map((size) => Math.abs(Math.log(size / diameter))),
  );
}

function judged(frame: number[], corners: Bullseye[], all: Bullseye[]): { sighting: Sighting; cost: number } {
  const project = fitProjection(frame.map((mark, index) => [MARKS[mark], corners[index]] as Pair));
  let cost = 0;
  const sighting = MARKS.map((mark, index) => {
    const place = project(mark);
    const found = all.find(
      (each) =>
        distance(each, place) < (each.diameter * MARK_PLAY) / (2 * MARK.ring) &&
        sizeError(project, mark, each) < 0.4,
    );
    cost += found ? sizeError(project, mark, found) : frame.includes(index) ? Number.POSITIVE_INFINITY : 1;
    return found;
  });
  return { sighting, cost };
}

function* judgedFrames(bullseyes: Bullseye[]): Generator<{ sighting: Sighting; cost: number }> {
  for (const corners of subsets(bullseyes, 4).map(clockwise)) {
    for (const frame of FRAMES)
      for (const turn of [0, 1, 2, 3])
        yield judged(frame, [...corners.slice(turn), ...corners.slice(0, turn)], bullseyes);
  }
}

/** A4 that is printed on Letter at full size may keep only its two middle marks. They tell the rest, on a flat scan. */
function sightingsFromMiddle([one, other]: Bullseye[]): Sighting[] {
  const [left, right] = [MARKS[1], MARKS[4]] as [Point, Point];
  const span = right.x - left.x;
  if (!one || !other) return [];
  const diameter = (2 * MARK.ring * distance(one, other)) / span;
  if (Math.abs(Math.log(diameter / one.diameter)) > 0.15) return [];
  const from = (start: Point, end: Point) => {
    const [dx, dy] = [(end.x - start.x) / span, (end.y - start.y) / span];
    return MARKS.map(({ x, y }) => ({
      x: start.x + (x - left.x) * dx - (y - left.y) * dy,
      y: start.y + (x - left.x) * dy + (y - left.y) * dx,
    }));
  };
  return [from(one, other), from(other, one)];
}

/** The ways in which they can be a page's marks, the likeliest first. */
export function sightingsOf(bullseyes: Bullseye[]): Sighting[] {
  const found = new Map<string, { sighting: Sighting; cost: number }>();
  for (const each of judgedFrames(bullseyes.slice(0, MOST_BULLSEYES))) {
    if (each.cost < 1 && !each.sighting.includes(undefined)) return [each.sighting];
    if (Number.isFinite(each.cost)) found.set(JSON.stringify(each.sighting), each);
  }
  if (found.size === 0) return sightingsFromMiddle(bullseyes);
  const ranked = [...found.values()].sort((a, b) => a.cost - b.cost);
  return ranked.slice(0, MOST_SIGHTINGS).map(({ sighting }) => sighting);
}

function pairsOf(sighting: Sighting, size: PageSize): Pair[] {
  return marksOn(size).flatMap((mark, index): Pair[] => (sighting[index] ? [[mark, sighting[index]]] : []));
}

export function projectionOf(sighting: Sighting, size: PageSize): Projection {
  return fitProjection(pairsOf(sighting, size));
}

/** It starts at the code's corners, and takes in the marks from the nearest on. */
function pairsFromCode(corners: Point[], bullseyes: Bullseye[], code: Rectangle, size: PageSize): Pair[] {
  const { x, y, width } = code;
  const printed = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + width },
    { x, y: y + width },
  ];
  const pairs = printed.map((corner, index) => [corner, corners[index]] as Pair);
  for (const mark of marksOn(size).sort((a, b) => distance(a, code) - distance(b, code))) {
    const place = fitProjection(pairs, false)(mark);
    const [nearest] = bullseyes.toSorted((a, b) => distance(a, place) - distance(b, place));
    if (nearest && distance(nearest, place) < 0.12 * distance(place, corners[0] as Point))
      pairs.push([mark, nearest]);
  }
  return pairs;
}

/** For a page with too few marks. The code may be either of the page's two, so the likelier comes first. */
export function projectionsFromCode(corners: Point[], bullseyes: Bullseye[], size: PageSize): Projection[] {
  return codesOn(size)
    .map((code) => pairsFromCode(corners, bullseyes, code, size))
    .sort((a, b) => b.length - a.length)
    .map((pairs) => fitProjection(pairs, false));
}

export async function findPageCode(
  imaging: Imaging,
  image: Grey,
): Promise<{ code: PageCode; corners: Point[] } | undefined> {
  for (const { text, corners } of await imaging.qrCodesIn(image)) {
    const code = parsePageCode(text);
    if (code) return { code, corners };
  }
  return undefined;
}

/** Reads the code at a place of the page, straightened and enlarged to each of `scales` in turn. */
async function readCodeIn(
  imaging: Imaging,
  image: Grey,
  project: Projection,
  { x, y, width }: Rectangle,
  scales: number[],
) {
  const shifted: Projection = (point) => project({ x: x - CODE_PLAY + point.x, y: y - CODE_PLAY + point.y });
  const size = { width: width + 2 * CODE_PLAY, height: width + 2 * CODE_PLAY };
  for (const scale of scales) {
    const cut = warp(image, shifted, size, scale);
    const found =
      (await findPageCode(imaging, cut)) ??
      (await findPageCode(imaging, await imaging.sharpened(cut, scale / 3))) ??
      (await findPageCode(imaging, await imaging.blurred(cut, scale / 6)));
    if (found) return found.code;
  }
  return undefined;
}

/** Reads a code where the marks say that one is. */
export async function readCodeAt(
  imaging: Imaging,
  image: Grey,
  sighting: Sighting,
): Promise<PageCode | undefined> {
  for (const place of codesOn(ANY_PAGE)) {
    const code = await readCodeIn(imaging, image, projectionOf(sighting, ANY_PAGE), place, [8, 13, 5]);
    if (code) return code;
  }
  return undefined;
}

/** Whether the code in the margin names another page than the one in the foot. */
export async function hasOtherCode(
  imaging: Imaging,
  image: Grey,
  project: Projection,
  size: PageSize,
  own: PageCode,
) {
  const code = await readCodeIn(imaging, image, project, codesOn(size)[1] as Rectangle, [9]);
  return code !== undefined && pageCodeText(code) !== pageCodeText(own);
}
