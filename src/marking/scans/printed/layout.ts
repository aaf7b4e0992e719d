// Where everything fell on a printed paper. Lengths are millimetres from the page's top left corner.
import * as z from "zod/mini";

const place = { page: z.int(), x: z.number(), y: z.number(), width: z.number(), height: z.number() };

export const boxSchema = z.object({
  ...place,
  /** As printed: `1`, `2a`, `2b(ii)`. */
  blank: z.string(),
  /** A tick box's letter. */
  option: z.nullable(z.string()),
  /** Students write in a `blank`, and work in a `space`. A `bubble` is one of a number's grid. */
  kind: z.enum(["option", "blank", "bubble", "space"]),
  /** A bubble's column, which is 0 for the sign. */
  column: z.optional(z.int()),
  /** A bubble's digit, `.` or `-`. */
  symbol: z.optional(z.string()),
  /** A `blank` that is a grid to draw on. */
  isDrawn: z.optional(z.boolean()),
});

export const areaSchema = z.object({
  ...place,
  /** A `part` is a question's opening or a lettered part, with its text and its space. A `name` tells whose paper it is. */
  kind: z.enum(["question", "part", "name"]),
  /** The blanks that belong to it. */
  blanks: z.array(z.string()),
});

export const layoutSchema = z.object({
  /** The copy's. */
  id: z.string(),
  /** The copy's, as in the manifest. */
  code: z.string(),
  /** What the QR codes call this paper. It changes with what the paper says, and when a box moves. */
  printing: z.string().check(z.regex(/^[A-Z0-9]+$/)),
  pages: z.int(),
  width: z.number(),
  height: z.number(),
  boxes: z.array(boxSchema),
  areas: z.array(areaSchema),
});

export type Box = z.infer<typeof boxSchema>;
export type Area = z.infer<typeof areaSchema>;
export type Layout = z.infer<typeof layoutSchema>;
export type Rectangle = Pick<Box, "x" | "y" | "width" | "height">;

/** What to show of a blank: its part, and the space that its question's parts share. A page or column break cuts them. */
export function placesOf({ areas, boxes }: Layout, blank: string): (Box | Area)[] {
  const own = (kind: Area["kind"]) =>
    areas.filter((area) => area.kind === kind && area.blanks.includes(blank));
  const siblings = own("question")[0]?.blanks ?? [];
  const parts = areas.filter(({ kind }) => kind === "part");
  const shared = boxes.filter(
    (box) => box.kind === "space" && siblings.includes(box.blank) && !parts.some((part) => holds(part, box)),
  );
  return [...own("part"), ...shared];
}

/** Whether the middle of `inner` is in `outer`. */
export function holds(outer: Box | Area, inner: Box | Area): boolean {
  const [x, y] = [inner.x + inner.width / 2 - outer.x, inner.y + inner.height / 2 - outer.y];
  return outer.page === inner.page && x >= 0 && x <= outer.width && y >= 0 && y <= outer.height;
}

export function boxesOfBlank({ boxes }: Layout, blank: string): Box[] {
  return boxes.filter((box) => box.blank === blank);
}

export function placesOfBlank(layout: Layout, blank: string): (Box | Area)[] {
  return [...placesOf(layout, blank), ...boxesOfBlank(layout, blank)];
}

export function pagesOfBlank(layout: Layout, blank: string): number[] {
  return [...new Set(placesOfBlank(layout, blank).map(({ page }) => page))].sort((a, b) => a - b);
}
