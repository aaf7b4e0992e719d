// Bar charts, histograms, scatter plots and box plots.
import { pairs, sum } from "d3-array";
import { Fault } from "../../model/fault.ts";
import { DOWN, LEFT } from "./axes.ts";
import type { Canvas, Pen } from "./canvas.ts";
import { drawCurve } from "./curves.ts";
import { type Pair, rounded } from "./geometry.ts";
import { addLabel, alongCurve, aroundPoint } from "./marks.ts";
import type { LineItem, PlaneItem } from "./settings.ts";
import { SHADE } from "./shapes.ts";
import { boxOf, countsOf, edgesOf, fittedLine } from "./statistics.ts";
import { typeset } from "./typeset.ts";

export const CATEGORY_SIZE = 13;

function drawBox(canvas: Canvas, [left, right]: Pair, [low, high]: Pair, color: Pen["color"] = "blue"): void {
  const corners: Pair[] = [
    [left, low],
    [left, high],
    [right, high],
    [right, low],
    [left, low],
  ];
  canvas.path([corners.map((corner) => canvas.at(corner))], { color, width: 1.3, fill: SHADE });
}

/** The bars stand at 1, 2, 3 and so on. */
export function drawBars(canvas: Canvas, { bars, labels, color }: PlaneItem<"bars">): void {
  if (labels && labels.length !== bars.length)
    throw new Fault(`there are ${bars.length} bars, but ${labels.length} labels`);
  for (const [index, height] of bars.entries()) {
    drawBox(canvas, [index + 0.68, index + 1.32], [Math.max(0, canvas.y.domain()[0] ?? 0), height], color);
    const at: Pair = [canvas.x(index + 1), canvas.frame.bottom];
    const spots = [4, 20, 36].map((gap) => ({ at, angle: DOWN, gap }));
    // Names with and without maths share a baseline.
    const lettering = typeset(labels?.[index] ?? String(index + 1));
    canvas.label({
      lettering: { ...lettering, height: Math.max(0.72, lettering.height) },
      spots,
      size: CATEGORY_SIZE,
      isFixed: true,
    });
  }
}

/** Where the bins differ in width, only areas can stand for the counts. */
export function binsOf(item: PlaneItem<"histogram">) {
  const edges = edgesOf(item.histogram, item);
  const counts = countsOf(item.histogram, edges, item.closed);
  const widths = pairs(edges, (from, to) => rounded(to - from));
  const isEven = widths.every((width) => Math.abs(width / (widths[0] ?? 1) - 1) < 1e-6);
  const { height = isEven ? "count" : "density", histogram } = item;
  const heights = counts.map((count, bin) =>
    height === "count" ? count : count / histogram.length / (height === "share" ? 1 : (widths[bin] ?? 1)),
  );
  return { edges, heights, width: isEven ? widths[0] : undefined, isWhole: sum(counts) === histogram.length };
}

export function drawHistogram(canvas: Canvas, item: PlaneItem<"histogram">): void {
  const { edges, heights } = binsOf(item);
  for (const [bin, height] of heights.entries())
    if (height > 0) drawBox(canvas, edges.slice(bin) as Pair, [0, height], item.color);
}

export function drawScatter(canvas: Canvas, item: PlaneItem<"scatter">): void {
  const { scatter, color = "blue", fit } = item;
  for (const point of scatter) canvas.dot(canvas.at(point), { color, radius: 2.2 });
  if (fit && new Set(scatter.map(([x]) => x)).size < 2)
    throw new Fault("no line can be fitted, since all the points have the same x", { badDraw: true });
  const line = fit && drawCurve(canvas, fittedLine(scatter), { color: item.color, width: 1.5 });
  addLabel(canvas, item, line ? alongCurve(line) : aroundPoint(canvas.at(scatter.at(-1) as Pair)));
}

/** `level` is the height of its middle, in rows above the number line. */
export function drawBoxplot(canvas: Canvas, item: LineItem<"boxplot">, level: number): void {
  const { lower, median, upper, whiskers, outliers } = boxOf(item.boxplot, item.quartiles, item.outliers);
  const { color = "blue" } = item;
  const upright = (x: number, half: number) => [canvas.at([x, level - half]), canvas.at([x, level + half])];
  const flat = (...xs: Pair) => xs.map((x) => canvas.at([x, level]));
  drawBox(canvas, [lower, upper], [level - 0.27, level + 0.27], color);
  canvas.path(
    [flat(whiskers[0], lower), flat(upper, whiskers[1]), ...whiskers.map((x) => upright(x, 0.15))],
    { color, width: 1.3 },
  );
  canvas.path([upright(median, 0.27)], { color, width: 2.4 });
  for (const x of outliers) canvas.dot(canvas.at([x, level]), { color, isOpen: true, radius: 2.6 });
  addLabel(canvas, item, [{ at: [0, canvas.y(level)], angle: LEFT, gap: 8 }]);
}
