// What is drawn on a number line, and the text that a page enters for it.
import type { Pair } from "../../figures/geometry.ts";
import type { Drawing } from "../drawn/picture.ts";

export interface Marks {
  /** In rising order. */
  ends: { x: number; isClosed: boolean }[];
  /** For the stretch before each end, and the one after the last. */
  shaded: boolean[];
}

export const EMPTY_SET = "∅";
const PIECE = /([[({])(-?∞|[-+\d.e]+)(?:; (∞|[-+\d.e]+))?([\])}])/g;

export function marksIn(text: string): Marks {
  const numberOf = (end: string) => Number(end.replace("∞", "Infinity"));
  const marks: Marks = { ends: [], shaded: [false] };
  const add = (x: number, isClosed: boolean) => {
    if (!Number.isFinite(x) || marks.ends.at(-1)?.x === x) return;
    marks.ends.push({ x, isClosed });
    marks.shaded.push(false);
  };
  for (const [, opening, from = "", to, closing] of text.matchAll(PIECE)) {
    add(numberOf(from), opening !== "(");
    if (to === undefined) continue;
    marks.shaded[marks.ends.length] = true;
    add(numberOf(to), closing === "]");
  }
  return marks;
}

/** `spell` writes a number. The text is empty while no number is marked. */
export function marksText({ ends, shaded }: Marks, spell: (x: number) => string = String): string {
  const pieces = shaded.flatMap((isShaded, index) => {
    const [from, to] = [ends[index - 1], ends[index]];
    if (!isShaded) return to?.isClosed && !shaded[index + 1] ? `{${spell(to.x)}}` : [];
    const opening = from ? `${from.isClosed ? "[" : "("}${spell(from.x)}` : "(-∞";
    return `${opening}; ${to ? `${spell(to.x)}${to.isClosed ? "]" : ")"}` : "∞)"}`;
  });
  return pieces.join(" ∪ ");
}

export function marksDrawing({ ends, shaded }: Marks): Drawing {
  return {
    dots: ends.map(({ x, isClosed }) => ({ at: [x, 0], isOpen: !isClosed })),
    stretches: shaded.flatMap((isShaded, index): Pair[] =>
      isShaded ? [[ends[index - 1]?.x ?? -Infinity, ends[index]?.x ?? Infinity]] : [],
    ),
  };
}
