// Collects what a figure is made of, in pixels at 96 to the inch. Labels are placed last, where nothing else is.
import { type ScaleLinear, scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import { around, clipped, overlap, type Pair, type Rectangle, towards } from "./geometry.ts";
import { FONT, LABEL_SIZE, type Lettering, letteringSvg, short } from "./lettering.ts";

/** All are dark enough for a photocopier. A page's styles have lighter ones for dark mode. */
export const COLORS = { black: "", blue: "#17558f", red: "#b02a1e", green: "#1c6b36", grey: "#666" };

export interface Pen {
  color?: keyof typeof COLORS;
  /** 0 for no outline. */
  width?: number;
  /** As in `stroke-dasharray`. */
  dashes?: string;
  /** How much of the colour fills the shape, from 0 to 1, or the paper's own colour. */
  fill?: number | "paper";
  opacity?: number;
}

/** Where a label may stand: beside a point in a direction, or without one, on it. */
export interface Spot {
  at: Pair;
  angle?: number;
  gap?: number;
}

interface Label {
  lettering: Lettering;
  spots: Spot[];
  size?: number;
  color?: Pen["color"];
  /** It belongs to an axis, so it has first choice. */
  isFixed?: boolean;
  /** Anywhere but in its own spots, it could be taken to name something else. */
  needsLeader?: boolean;
}

const pathOf = line().digits(2);
const CLEARANCE = 1.5;
/** How far beyond the frame a stray shape can stretch the picture. */
const REACH = 80;
const colored = (color: Pen["color"]) => (color && COLORS[color] ? ` color="${COLORS[color]}"` : "");

function pathSvg(lines: Pair[][], { color, width = 1.6, dashes, fill, opacity }: Pen): string {
  const inside = fill === "paper" ? '"#fff"' : fill ? `"currentColor" fill-opacity="${fill}"` : '"none"';
  const outline = width ? ` stroke="currentColor" stroke-width="${width}"` : "";
  const more = (dashes ? ` stroke-dasharray="${dashes}"` : "") + (opacity ? ` opacity="${opacity}"` : "");
  const data = lines.map(
    (points) => pathOf(points) + (String(points[0]) === String(points.at(-1)) ? "Z" : ""),
  );
  return `<path d="${data.join("")}" fill=${inside}${outline}${more}${colored(color)}/>`;
}

function boxAt({ at, angle, gap = 5 }: Spot, width: number, height: number): Rectangle {
  if (angle === undefined) return around(at, width, height);
  const reach = (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2;
  return around(towards(at, angle, gap + reach), width, height);
}

/** Ever further out, for a label whose own spots are all taken. */
function* spotsAround({ at, angle = 0 }: Spot): Generator<Spot> {
  for (let gap = 6; gap < 400; gap *= 1.4)
    for (let turn = 0; turn < 16; turn++)
      yield { at, gap, angle: angle + (Math.ceil(turn / 2) * (turn % 2 ? 1 : -1) * Math.PI) / 8 };
}

export class Canvas {
  /** From the figure's units to pixels. */
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly frame: Rectangle;
  /** What labels keep clear of. */
  readonly segments: [Pair, Pair][] = [];
  readonly #taken: Rectangle[] = [];
  readonly #layers = { grid: "", shapes: "", dots: "" };
  readonly #labels: Label[] = [];

  constructor(x: Pair, y: Pair, [width, height]: Pair) {
    this.x = scaleLinear(x, [0, width]);
    this.y = scaleLinear(y, [height, 0]);
    this.frame = { left: 0, top: 0, right: width, bottom: height };
  }

  at([x, y]: Pair): Pair {
    return [this.x(x), this.y(y)];
  }

  /** Lines that a label may cover. */
  grid(lines: Pair[][]): void {
    this.#layers.grid += pathSvg(lines, { width: 0.6, opacity: 0.42 });
  }

  path(lines: Pair[][], pen: Pen = {}): void {
    if (lines.length > 0) this.#layers.shapes += pathSvg(lines, pen);
    for (const points of pen.width === 0 ? [] : lines)
      for (let end = 1; end < points.length; end++)
        this.segments.push([points[end - 1], points[end]] as [Pair, Pair]);
  }

  dot(at: Pair, { color, isOpen, radius = 3.6 }: Pen & { isOpen?: boolean; radius?: number } = {}): void {
    const look = `fill="${isOpen ? "#fff" : "currentColor"}" stroke="currentColor" stroke-width="1.5"`;
    this.#layers.dots += `<circle cx="${short(at[0])}" cy="${short(at[1])}" r="${radius}" ${look}${colored(color)}/>`;
    this.#taken.push(around(at, 2 * radius));
  }

  label(label: Label): void {
    this.#labels.push(label);
  }

  /** What a reader sees written, apart from the axes' numbers. */
  labelTexts(): string[] {
    return this.#labels.flatMap(({ lettering }) => lettering.words ?? []);
  }

  /** Each label's box, and where one had to go far, the point that it names. */
  placedLabels(): (Label & { box: Rectangle; leader?: Pair })[] {
    const taken = [...this.#taken];
    const isClear = (box: Rectangle) =>
      !taken.some((other) => overlap(box, other)) && !this.segments.some(([a, b]) => clipped(a, b, box));
    const labels = this.#labels.toSorted((a, b) => Number(b.isFixed ?? 0) - Number(a.isFixed ?? 0));
    return labels.map((label) => {
      const { lettering, spots, size = LABEL_SIZE } = label;
      const [width, height] = [lettering.width, lettering.height + lettering.depth];
      const boxOf = (spot: Spot) => boxAt(spot, width * size + 2 * CLEARANCE, height * size + 2 * CLEARANCE);
      const first = spots[0] as Spot;
      const own = spots.find((spot) => isClear(boxOf(spot)));
      const other = own ? undefined : [...spotsAround(first)].find((spot) => isClear(boxOf(spot)));
      const box = boxOf(own ?? other ?? first);
      taken.push(box);
      return {
        ...label,
        box,
        leader: other && (label.needsLeader || label.isFixed || (other.gap ?? 0) > 15) ? first.at : undefined,
      };
    });
  }

  /** A file of its own, which can also stand in a page. Its pixels are those of `x` and `y`. */
  toSvg(isToScale = false): string {
    const labels = this.placedLabels();
    const corners = ({ left, top, right, bottom }: Rectangle): Pair[] => [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ];
    const near = around(
      [this.frame.right / 2, this.frame.bottom / 2],
      this.frame.right + 2 * REACH,
      this.frame.bottom + 2 * REACH,
    );
    const drawn = [...this.segments.flat(), ...this.#taken.flatMap(corners)].filter((at) =>
      overlap(around(at, 1), near),
    );
    const all = [...drawn, ...[this.frame, ...labels.map(({ box }) => box)].flatMap(corners)];
    const [[left, width], [top, height]] = ([0, 1] as const).map((axis) => {
      const low = Math.floor(all.reduce((least, at) => Math.min(least, at[axis]), 0)) - 4;
      return [low, Math.ceil(all.reduce((most, at) => Math.max(most, at[axis]), 0)) + 4 - low];
    }) as [Pair, Pair];
    const texts = labels.map(({ lettering, box, size = LABEL_SIZE, color, leader }) => {
      const text = letteringSvg(
        lettering,
        [box.left + CLEARANCE, box.top + CLEARANCE + lettering.height * size],
        size,
      );
      const edge =
        leader && clipped(leader, [(box.left + box.right) / 2, (box.top + box.bottom) / 2], box)?.[0];
      const whole = text + (edge ? pathSvg([[leader, edge]], { width: 0.6, dashes: "1.5 1.5" }) : "");
      return colored(color) ? `<g${colored(color)} fill="currentColor">${whole}</g>` : whole;
    });
    const { grid, shapes, dots } = this.#layers;
    const gaps =
      grid && labels.length > 0
        ? pathSvg(
            labels.map(({ box }) => corners(box)),
            { width: 0, fill: "paper" },
          )
        : "";
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" class="figure${isToScale ? " to-scale" : ""}" fill="currentColor" stroke-linejoin="round" font-family="${FONT}" direction="ltr">${grid}${gaps}${shapes}${dots}${texts.join("")}</svg>`;
  }
}
