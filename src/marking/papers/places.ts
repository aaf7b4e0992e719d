// Where on a paper a blank's answer may stand.
import { type Area, type Box, type Layout, placesOf } from "../scans/printed/layout.ts";

export function boxesOfBlank({ boxes }: Layout, blank: string): Box[] {
  return boxes.filter((box) => box.blank === blank);
}

export function placesOfBlank(layout: Layout, blank: string): (Box | Area)[] {
  return [...placesOf(layout, blank), ...boxesOfBlank(layout, blank)];
}

export function pagesOfBlank(layout: Layout, blank: string): number[] {
  return [...new Set(placesOfBlank(layout, blank).map(({ page }) => page))].sort((a, b) => a - b);
}
