// A grid and what is drawn on it, as SVG. Its size depends on the grid alone, so a key can be laid over a scan.
import { clipped, type Pair } from "../../figures/geometry.ts";
import { FONT, short } from "../../figures/lettering.ts";
import { type Grid, numberText, ticksOn } from "./grid.ts";

/** In the grid's units. */
export interface Drawing {
  dots?: { at: Pair; isOpen?: boolean }[];
  /** Each is cut off at the frame. */
  curves?: Pair[][];
  isDashed?: boolean;
  area?: Pair[];
  /** Along a number line. An infinite end has an arrow. */
  stretches?: Pair[];
}

const LONGEST_SIDE = 300;
const OVERHANG = 18;
const FONT_SIZE = 13;

const labelOf = (value: number, lang: string) => numberText(value, lang, 3).replace("-", "−");
const widthOf = (values: number[]) => Math.max(...values.map((x) => labelOf(x, "en").length)) * 7;

/** Lengths in pixels, from the frame's top left corner. */
export function frameOf(grid: Grid) {
  const { x, y } = grid;
  const [across, up] = [x[1] - x[0], y ? y[1] - y[0] : 1];
  const ratio = up / across < 0.3 || up / across > 2 ? 0.8 : up / across;
  const width = LONGEST_SIDE / (y ? Math.max(1, ratio) : 1);
  const height = y ? width * ratio : 0;
  const left = y && x[0] > -across / 5 ? widthOf(ticksOn(grid, 1)) + 12 : y ? 16 : 24;
  const top = y ? 32 : 26;
  return {
    width,
    height,
    view: [-left, -top, left + width + (y ? 32 : 24), top + height + (y ? 22 : 30)].map(short),
    at: ([a, b]: Pair): Pair => [((a - x[0]) / across) * width, y ? ((y[1] - b) / up) * height : 0],
    from: ([a, b]: Pair): Pair => [x[0] + (a / width) * across, y ? y[1] - (b / height) * up : 0],
  };
}

const pathData = (lines: Pair[][]) => lines.map((line) => `M${line.map((at) => at.map(short)).join("L")}`);
const stroke = (lines: Pair[][], width: number, more = "") =>
  `<path d="${pathData(lines).join("")}" fill="none" stroke="currentColor" stroke-width="${width}"${more}/>`;

/** `way` is of length 1. */
function arrowhead([x, y]: Pair, [a, b]: Pair, size: number): string {
  const barb = (side: number): Pair => [x - size * (a + side * b), y - size * (b - side * a)];
  return `<path d="${pathData([[[x, y], barb(0.4), barb(-0.4)]])}Z"/>`;
}

const text = (words: string, [x, y]: Pair, anchor = "middle", more = "") =>
  `<text x="${short(x)}" y="${short(y)}" text-anchor="${anchor}"${more}>${words}</text>`;

/** All, or every second or fifth, as there is room. */
function numbered(grid: Grid, ticks: number[], pixels: number, room: number): number[] {
  if (grid.numbers === false) return [];
  const step = (ticks[1] ?? 1) - (ticks[0] ?? 0);
  const every = [1, 2, 5].find((n) => (n * pixels) / (ticks.length - 1) >= room + 5) ?? 10;
  return ticks.filter((value) => Math.round(value / step) % every === 0);
}

function axesSvg(grid: Grid, lang: string): string {
  const { width, height, at } = frameOf(grid);
  const crossing = ([from, to]: Pair = [0, 0]) => (from <= 0 && to >= 0 ? 0 : from);
  const [left, level] = at([crossing(grid.x), crossing(grid.y)]);
  const [xs, ys] = [ticksOn(grid, 0), ticksOn(grid, 1)];
  const upright = (x: number, ...ends: Pair) => ends.map((y): Pair => [x, y]);
  const flat = (y: number, ...ends: Pair) => ends.map((x): Pair => [x, y]);
  const [xOf, yOf] = [(x: number) => at([x, 0])[0], (y: number) => at([0, y])[1]];
  const isOnAxis = (x: number) => grid.y && xOf(x) === left && level < height;
  const alongX = [
    stroke([flat(level, grid.y ? 0 : -OVERHANG, width + OVERHANG - 4)], 1.2),
    stroke(
      xs.map((x) => upright(xOf(x), level - 4, level + 4)),
      1.2,
    ),
    arrowhead([width + OVERHANG, level], [1, 0], 8),
    ...numbered(grid, xs, width, widthOf(xs)).map((x) =>
      isOnAxis(x)
        ? text(labelOf(x, lang), [left - 5, level + 16], "end")
        : text(labelOf(x, lang), [xOf(x), level + (grid.y ? 16 : 22)]),
    ),
  ];
  if (!grid.y) return alongX.join("");
  const lines = [...xs.map((x) => upright(xOf(x), 0, height)), ...ys.map((y) => flat(yOf(y), 0, width))];
  return [
    stroke(lines, 0.7, ' opacity="0.4"'),
    ...alongX,
    stroke([upright(left, height, 4 - OVERHANG), ...ys.map((y) => flat(yOf(y), left - 4, left + 4))], 1.2),
    arrowhead([left, -OVERHANG], [0, -1], 8),
    ...numbered(grid, ys, height, FONT_SIZE)
      .filter((y) => yOf(y) !== level || left === 0)
      .map((y) => text(labelOf(y, lang), [left - 6, yOf(y) + 4], "end")),
    text("x", [width + OVERHANG + 7, level + 4], "middle", ' font-style="italic"'),
    text("y", [left, -OVERHANG - 5], "middle", ' font-style="italic"'),
  ].join("");
}

export function drawingSvg(grid: Grid, drawing: Drawing): string {
  const { dots = [], curves = [], isDashed, area, stretches = [] } = drawing;
  const { width, height, at } = frameOf(grid);
  const frame = { left: -0.01, top: -0.01, right: width + 0.01, bottom: height + 0.01 };
  const pieces = curves.flatMap((curve) =>
    curve.slice(1).flatMap((end, index) => {
      const inside = clipped(at(curve[index] as Pair), at(end), frame);
      return inside ? [inside] : [];
    }),
  );
  const along = (x: number) => Math.max(-OVERHANG, Math.min(width + OVERHANG - 4, at([x, 0])[0]));
  const arrows = stretches.flat().filter((x) => !Number.isFinite(x));
  return [
    area ? `<path d="${pathData([area.map(at)])}Z" fill-opacity="0.22"/>` : "",
    stroke(pieces, 2.4, ` stroke-linecap="round"${isDashed ? ' stroke-dasharray="7 8"' : ""}`),
    stroke(
      stretches.map((ends) => ends.map((x): Pair => [along(x), 0])),
      5,
    ),
    ...arrows.map((x) => arrowhead([along(x) + Math.sign(x) * 6, 0], [Math.sign(x), 0], 14)),
    ...dots.map((dot) => {
      const [x, y] = at(dot.at).map(short);
      const look = `${dot.isOpen ? 'class="open" fill="#fff" ' : ""}stroke="currentColor" stroke-width="2"`;
      return `<circle cx="${x}" cy="${y}" r="${grid.y ? 3.8 : 5.5}" ${look}/>`;
    }),
  ].join("");
}

/** `attributes` give its size. */
export function svgOf(grid: Grid, content: string, attributes = ""): string {
  const view = frameOf(grid).view.join(" ");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${view}" ${attributes} fill="currentColor" font-family="${FONT}" font-size="${FONT_SIZE}" direction="ltr">${content}</svg>`;
}

export function gridSvg(grid: Grid, lang: string, content: string, attributes: string): string {
  return svgOf(grid, axesSvg(grid, lang) + content, attributes);
}
