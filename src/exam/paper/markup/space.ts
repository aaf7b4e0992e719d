// Room to work in. Patterns are drawn as paths, which stay sharp and small in a PDF.
import { LINE_MILLIMETRES, millimetres, patternOf, type SpacePattern } from "../../../model/space.ts";

/** All lengths are millimetres. */
const [CELL, STRIP, TALLEST, WIDEST] = [5, 8, 3000, 180];
/** A pattern may go on over the page after so much. It is a whole number of pixels, so its pieces meet. */
const PIECE = 50;
const [WIDEST_AXES, TALLEST_AXES] = [150, 180];
const PIXELS = (96 / 25.4).toFixed(4);

function repeated(count: number, piece: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join("");
}

function gridPath(width: number, height: number): string {
  const across = repeated(height / CELL + 1, (row) => `M0 ${row * CELL}h${width}`);
  return `<path class="ruling" d="${across}${repeated(width / CELL + 1, (column) => `M${column * CELL} 0v${height}`)}"/>`;
}

function dotsPath(width: number, height: number): string {
  const row = (index: number) => `M2.3 ${(index + 0.5) * CELL}${`h.4m${CELL - 0.4} 0`.repeat(width / CELL)}`;
  return `<path class="dot" d="${repeated(height / CELL, row)}"/>`;
}

/** Each piece is as wide as any page, and is cut to its column. */
function pieces(height: number, draw: (width: number, height: number) => string): string {
  const whole = Math.max(CELL, Math.round(height / CELL) * CELL);
  return repeated(Math.ceil(whole / PIECE), (index) => {
    const own = Math.min(PIECE, whole - index * PIECE);
    return `<svg style="height:${own}mm"><g transform="scale(${PIXELS})">${draw(WIDEST, own)}</g></svg>`;
  });
}

/** They cross in the middle, and have no numbers: the scale is the student's to choose. */
function axes(wanted: number): string {
  const y = Math.max(2, Math.round(Math.min(wanted, TALLEST_AXES) / 2 / CELL)) * CELL;
  const x = Math.min(y, WIDEST_AXES / 2);
  const ticks =
    repeated((2 * x) / CELL - 1, (index) => `M${(index + 1) * CELL} ${y - 0.7}v1.4`) +
    repeated((2 * y) / CELL - 1, (index) => `M${x - 0.7} ${(index + 1) * CELL}h1.4`);
  const arrows = `M${2 * x - 2} ${y - 1}l2 1l-2 1M${x - 1} 2l1 -2l1 2`;
  const labels = `<text x="${2 * x - 3.4}" y="${y + 3.8}">x</text><text x="${x + 1.8}" y="3.2">y</text>`;
  const lines = `<path class="axis" d="M0 ${y}h${2 * x}M${x} 0v${2 * y}${ticks}${arrows}"/>`;
  return `<svg viewBox="0 0 ${2 * x} ${2 * y}" style="width:${2 * x}mm">${gridPath(2 * x, 2 * y)}${lines}${labels}</svg>`;
}

/** Strips let a large space run on to the next page. */
function strips(height: number): string {
  const count = Math.ceil(height / STRIP);
  return `<div style="height:${(height / count).toFixed(2)}mm"></div>`.repeat(count);
}

const DRAWINGS: Record<SpacePattern, (height: number) => string> = {
  grid: (height) => pieces(height, gridPath),
  dots: (height) => pieces(height, dotsPath),
  lines: (height) => "<div></div>".repeat(Math.max(1, Math.round(height / LINE_MILLIMETRES))),
  axes,
};

export function spaceHtml(space: string): string {
  const [height, pattern] = [Math.min(millimetres(space), TALLEST), patternOf(space)];
  if (!(height > 0)) return "";
  if (!pattern) return `<div class="space">${strips(height)}</div>`;
  return `<div class="space with-${pattern}" aria-hidden="true">${DRAWINGS[pattern](height)}</div>`;
}
