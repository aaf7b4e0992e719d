// Two pages in one image: an A3 booklet, two sheets on the glass, or two pages printed to a side.
import type { Bullseye } from "../image/bullseyes.ts";
import { cropped, type Grey, quantile } from "../image/grey.ts";

/** Gives an image with at most `side` pixels on its long side. */
export type ImageLoader = (side: number) => Promise<Grey>;

/** Where to cut, as a share of the long side. */
function foldOf({ width, height }: Grey, bullseyes: Bullseye[]): number | undefined {
  const usual = quantile(
    bullseyes.slice(0, 6).map(({ diameter }) => diameter),
    0.5,
  );
  const marks = bullseyes
    .filter(({ diameter }) => Math.abs(Math.log(diameter / usual)) < 0.22)
    .map(({ x, y }) =>
      width > height ? { along: x / width, across: y / height } : { along: y / height, across: x / width },
    );
  const ends = (axis: "along" | "across") => {
    const places = marks.map((mark) => mark[axis]);
    return [Math.min(...places), Math.max(...places)] as const;
  };
  const [[start, end], [top, bottom]] = [ends("along"), ends("across")];
  const middle = (start + end) / 2;
  const before = marks.filter(({ along }) => along < middle).length;
  // A single page has six marks, and no more than four on either side of its middle.
  if (before >= 4 && marks.length - before >= 4 && marks.length > 8) return middle;
  // One page fills its half. The other half may be a loose sheet, which must not be lost.
  const isHalf = marks.length > 4 && (end < 0.52 || start > 0.48) && end - start > 0.38 && bottom - top > 0.8;
  return isHalf ? 0.5 : undefined;
}

/** The left half and the right, or the upper and the lower. Undefined for an image of one page. */
export function halvesOf(load: ImageLoader, image: Grey, bullseyes: Bullseye[]): ImageLoader[] | undefined {
  const fold = foldOf(image, bullseyes);
  if (fold === undefined) return undefined;
  const [long, short] = [Math.max(image.width, image.height), Math.min(image.width, image.height)];
  const wholes = new Map<number, Promise<Grey>>();
  const halfFrom =
    (start: number, end: number): ImageLoader =>
    async (side) => {
      const wholeSide = Math.ceil((side * long) / Math.max(short, long / 2)) + 2;
      if (!wholes.has(side)) wholes.set(side, load(wholeSide));
      const whole = (await wholes.get(side)) as Grey;
      const { width, height } = whole;
      const [from, to] = [start, end].map((share) => Math.round(share * Math.max(width, height))) as [
        number,
        number,
      ];
      const area =
        width > height
          ? { left: from, top: 0, width: to - from, height }
          : { left: 0, top: from, width, height: to - from };
      return cropped(whole, area);
    };
  return [halfFrom(0, fold), halfFrom(fold, 1)];
}
