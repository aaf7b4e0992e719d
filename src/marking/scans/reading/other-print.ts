// Two students' papers have their lines in the same places, so a scan that joins them lies straight. Its letters differ.

import type { Grey } from "../image/grey.ts";
import type { Layout, Rectangle } from "../printed/layout.ts";
import { type InkedPage, inPixels } from "./ink.ts";
import { NEAR } from "./printed-page.ts";

/** In pixels: about two letters. */
const CELL = 20;
const [SOLID_PRINT, LEAST_PRINT] = [150, 18];
/** Shares of a cell's print. */
const [LACKING, ADDED] = [0.2, 0.2];
const LEAST_CELLS = 4;
const SHIFTS = [0, -1, 1, -2, 2, -3, 3];

/** Most cells are bare paper, which a few pixels show. */
function hasPrint({ data, width }: Grey, left: number, top: number): boolean {
  for (let y = top + NEAR / 2; y < top + CELL; y += NEAR)
    for (let x = left + NEAR / 2; x < left + CELL; x += NEAR) if (data[y * width + x]) return true;
  return false;
}

/** Writing adds ink, and a tear or a pale copy takes print away. Only other print does both, however it is shifted. */
function isOther({ printed, darkness, floors }: InkedPage, left: number, top: number): boolean {
  const { data: scan, width } = darkness;
  const [print, near] = [printed.darkness.data, printed.nearness.data];
  if (!hasPrint(printed.nearness, left, top)) return false;
  const solid: number[] = [];
  let darkest = 0;
  for (let y = top; y < top + CELL; y++) {
    for (let index = y * width + left; index < y * width + left + CELL; index++) {
      if ((print[index] as number) >= SOLID_PRINT) solid.push(index);
      if ((scan[index] as number) > darkest) darkest = scan[index] as number;
    }
  }
  if (solid.length < LEAST_PRINT) return false;
  const pale = Math.max(floors[0] as number, 0.2 * darkest);
  const differs = (shift: number) => {
    let lacking = 0;
    for (const index of solid) if ((scan[index + shift] as number) < pale) lacking++;
    if (lacking < LACKING * solid.length) return false;
    let added = 0;
    for (let y = top; y < top + CELL; y++) {
      for (let index = y * width + left; index < y * width + left + CELL; index++)
        if (
          (near[index] as number) < NEAR &&
          (scan[index + shift] as number) > Math.max(pale, 0.55 * darkest)
        )
          added++;
    }
    return added >= ADDED * solid.length;
  };
  return SHIFTS.every((y) => SHIFTS.every((x) => differs(y * width + x)));
}

function otherCellsIn(page: InkedPage, { x, y, width, height }: Rectangle): number {
  let count = 0;
  for (let top = y; top < y + height; top += CELL)
    for (let left = x; left < x + width; left += CELL) if (isOther(page, left, top)) count++;
  return count;
}

export function hasOtherPrint(inked: InkedPage, { areas }: Layout, page: number): boolean {
  const questions = areas.filter((area) => area.page === page && area.kind === "question");
  return questions.reduce((sum, area) => sum + otherCellsIn(inked, inPixels(area)), 0) >= LEAST_CELLS;
}
