// Reads a straightened page: its tick boxes and bubbles, and where there is writing.

import { type Blot, blotsIn } from "../image/blots.ts";
import { quantile } from "../image/grey.ts";
import type { Mark, PageReading } from "../page-record.ts";
import { type Box, type Layout, placesOf, type Rectangle } from "../printed/layout.ts";
import { BoxInk } from "./box-ink.ts";
import { freeInk, type InkedPage, inPixels } from "./ink.ts";
import { type Sight, sightOf } from "./looks.ts";

/** In pixels. Less is dust; then the least writing in a blank, elsewhere, and beside a mark. */
const [SPECK, IN_BLANK, ELSEWHERE, REMARK] = [8, 10, 28, 90];
/** Out of 255. */
const LEAST_HAZE = 5;
/** In millimetres. An option's letter stands beside its box, and writing runs over into the margin. */
const [LETTER, MARGIN] = [5, 10];

function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function widened({ x, y, width, height }: Rectangle, by: number): Rectangle {
  return { x: x - by, y, width: width + 2 * by, height };
}

function inkIn(blots: Blot[], area: Rectangle, rowLength: number): number {
  const isInside = (index: number) =>
    overlaps(area, { x: index % rowLength, y: Math.floor(index / rowLength), width: 1, height: 1 });
  return blots.reduce(
    (sum, blot) => sum + (overlaps(blot, area) ? blot.pixels.filter(isInside).length : 0),
    0,
  );
}

function isUnder({ x, width }: Rectangle, above: Rectangle): boolean {
  return x + width / 2 > above.x && x + width / 2 < above.x + above.width;
}

/** The boxes that are not empty. A mark that drowns in noise still leaves its box darker than the empty ones. */
function sightsOf(inked: InkedPage, boxes: Box[]): Map<Box, Sight> {
  const seen = boxes.map((box) => {
    const ink = new BoxInk(inked, box);
    return { box, haze: ink.haze, sight: sightOf(ink) };
  });
  const hazes = seen.flatMap(({ haze, sight }) => (sight ? [] : haze));
  const usual = quantile(hazes, 0.4);
  const scatter = quantile(
    hazes.map((haze) => Math.abs(haze - usual)),
    0.5,
  );
  const hazy = usual + Math.max(LEAST_HAZE, 6 * scatter);
  return new Map(
    seen.flatMap(({ box, haze, sight }): [Box, Sight][] =>
      sight || haze > hazy ? [[box, sight ?? { look: "faint" }]] : [],
    ),
  );
}

export function readMarks(
  inked: InkedPage,
  layout: Layout,
  page: number,
): Pick<PageReading, "marks" | "written"> {
  const boxes = layout.boxes.filter((box) => box.page === page);
  const ticks = boxes.filter(({ kind }) => kind === "option" || kind === "bubble");
  const sights = sightsOf(inked, ticks);
  const marked = [...sights.keys()].map((box) => inPixels(box, 1.2));
  const blots = blotsIn(freeInk(inked), 0, SPECK);
  const loose = blots.filter((blot) => !marked.some((area) => overlaps(area, blot)));
  const amount = (among: Blot[], area: Rectangle) => inkIn(among, area, inked.darkness.width);

  const marks = ticks.flatMap((box): Mark[] => {
    const { blank, option, column, symbol } = box;
    const sight = sights.get(box);
    // A cross that missed its box, a ring around the letter, or a word such as "no".
    const isRemarked =
      option && amount(loose, inPixels(widened(box, LETTER), 1)) >= (sight ? REMARK : ELSEWHERE);
    const isPlain = sight?.look === "stroke" || sight?.look === "fill";
    const look = isRemarked && (isPlain || !sight) ? "unclear" : sight?.look;
    return look ? [{ blank, option: option ?? undefined, column, symbol, ...sight, look }] : [];
  });

  // A digit that was written over a column, and not filled in, would be dropped from the number.
  for (const line of boxes.filter(({ kind }) => kind === "blank")) {
    const below = ticks.filter((box) => box.symbol && box.blank === line.blank && isUnder(box, line));
    const isSkipped = below.length > 0 && !below.some((box) => sights.has(box));
    if (isSkipped && amount(loose, inPixels(line, -1)) >= IN_BLANK)
      marks.push({ blank: line.blank, column: below[0]?.column, look: "unclear" });
  }

  const areas = layout.areas.filter((area) => area.page === page);
  const names = new Set([...boxes.map(({ blank }) => blank), ...areas.flatMap(({ blanks }) => blanks)]);
  const written = [...names].filter((name) => {
    const lines = boxes.filter(({ blank, kind }) => blank === name && kind === "blank");
    const places = placesOf(layout, name).filter((place) => place.page === page);
    return (
      // A dot where printed lines cross may leave no ink of its own, so a person always looks at a grid.
      lines.some((line) => line.isDrawn || amount(blots, inPixels(line, 1.5)) >= IN_BLANK) ||
      places.some((place) => amount(loose, inPixels(widened(place, MARGIN), 2.5)) >= ELSEWHERE)
    );
  });
  return { marks, written };
}
