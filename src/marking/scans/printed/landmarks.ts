// Where the corner marks and the codes are on a page, in millimetres. Papers that were printed rely on these numbers.
import type { Layout, Rectangle } from "./layout.ts";

export interface Point {
  x: number;
  y: number;
}

export type PageSize = Pick<Layout, "width" | "height">;

/** A mark is a dot in a ring. These are radii, in proportions that no QR code's corner has. */
export const MARK = { dot: 0.8, gap: 2, ring: 3 } as const;

const INSET = 11;
/** Off the middle, so that the marks tell which way is up, and clear of punched holes. */
const SIDE_MARK = 0.44;
const CODE_SIDE = 13;
const BELOW_CODE = 9;
const SIDE_CODE = { y: 28, width: 10.5, height: 10.5 };

/** Down the left edge, then down the right. Any two of each side fix a photo's perspective, so corners may be torn. */
export function marksOn({ width, height }: PageSize): Point[] {
  return [INSET, width - INSET].flatMap((x) =>
    [0, SIDE_MARK, 1].map((share) => ({ x, y: INSET + share * (height - 2 * INSET) })),
  );
}

/** In the middle of the foot, where no staple goes. */
export function codeOn({ width, height }: PageSize): Rectangle {
  return {
    x: (width - CODE_SIDE) / 2,
    y: height - BELOW_CODE - CODE_SIDE,
    width: CODE_SIDE,
    height: CODE_SIDE,
  };
}

/** The same code stands high in the margin too. It outlasts A4 on a Letter sheet, and tells when a scan joins two sheets. */
export function codesOn(size: PageSize): Rectangle[] {
  return [codeOn(size), { x: size.width - INSET - SIDE_CODE.width / 2, ...SIDE_CODE }];
}
