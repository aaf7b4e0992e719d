import { blotsIn } from "../image/blots.ts";
import { darknessOf } from "../image/darkness.ts";
import { type Grey, quantile } from "../image/grey.ts";

/** Shares of the page. Edges, punched holes, staples and tears are no writing. */
const [EDGE, CORNER] = [0.08, 0.16];
/** Paler than this is the front, showing through. */
const LEAST_INK = 52;
/** Shares of the page's pixels: a speck of dust, and a written digit. */
const [SPECK, WRITING] = [8e-6, 25e-6];

/** Whether it is an empty back. */
export function isBlankPage(image: Grey): boolean {
  const { width, height, data } = image;
  const sample = Array.from(
    { length: 1000 },
    (_, at) => data[Math.floor(((at * 0.618) % 1) * data.length)] as number,
  );
  if (quantile(sample, 0.5) < 100) return false;
  const blots = blotsIn(darknessOf(image), LEAST_INK, SPECK * data.length);
  const isInner = (index: number) => {
    const [x, y] = [(index % width) / width, index / width / height].map((share) =>
      Math.min(share, 1 - share),
    );
    return Math.min(x as number, y as number) > EDGE && Math.max(x as number, y as number) > CORNER;
  };
  return blots.reduce((sum, { pixels }) => sum + pixels.filter(isInner).length, 0) < WRITING * data.length;
}
