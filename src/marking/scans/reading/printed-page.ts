// A page as it left the printer, to tell print from ink.

import { Fault, messageOf } from "../../../model/fault.ts";
import { type Grey, newGrey } from "../image/grey.ts";
import type { PrintedPaper } from "../printed/boxes.ts";
import type { Imaging } from "../scanner.ts";

export interface PrintedPage {
  /** 0 is paper, and 255 is black. */
  darkness: Grey;
  /** `NEAR` on print, and one less for each pixel away from it. */
  nearness: Grey;
}

export const NEAR = 4;
/** Even the pale lines of a grid. */
const PRINT = 16;

/** The paper's own PDF is gone or damaged, which is no fault of a scan. */
export class LostPaper extends Fault {}

function nearnessOf({ data, width, height }: Grey): Grey {
  const nearness = newGrey(width, height);
  const near = nearness.data;
  const around = Array.from({ length: (2 * NEAR) ** 2 }, (_, at) => {
    const [x, y] = [(at % (2 * NEAR)) - NEAR, Math.floor(at / (2 * NEAR)) - NEAR];
    return { x, step: y * width + x, value: NEAR - Math.round(Math.hypot(x, y)) };
  }).filter(({ value }) => value > 0);
  // After print on the left, only what lies on the right can come nearer.
  const onRight = around.filter(({ x }) => x >= 0);
  const end = (height - NEAR) * width;
  for (let index = NEAR * width; index < end; index++) {
    if ((data[index] as number) < PRINT) continue;
    const places = (data[index - 1] as number) < PRINT ? around : onRight;
    for (let each = 0; each < places.length; each++) {
      const { step, value } = places[each] as (typeof places)[0];
      if ((near[index + step] as number) < value) near[index + step] = value;
    }
  }
  return nearness;
}

function invert({ data }: Grey): void {
  for (let index = 0; index < data.length; index++) data[index] = 255 - (data[index] as number);
}

export async function printedPage(
  imaging: Imaging,
  { pdf }: PrintedPaper,
  page: number,
  size: Omit<Grey, "data">,
): Promise<PrintedPage> {
  const darkness = await imaging.pdfPage(pdf, page, size).catch((error) => {
    throw new LostPaper(`cannot be compared with its scans: ${messageOf(error)}`, {
      file: pdf,
      hint: "Print the exam again with the same settings, which gives the same papers. Then scan again.",
      inTerminal:
        'Run "psetgen exam" again with the same settings, which gives the same papers. Then scan again.',
    });
  });
  invert(darkness);
  return { darkness, nearness: nearnessOf(darkness) };
}
