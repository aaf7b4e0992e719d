// A class that answers at random, to count what `scan` makes of it.
import sharp from "sharp";
import type { CopyRecord } from "../../../src/exam/manifest.ts";
import { fromSharp, imaging } from "../../../src/hosts/node/scanner/imaging.ts";
import { judgedByPressure } from "../../../src/marking/scans/pressure.ts";
import { readScan } from "../../../src/marking/scans/reading/page.ts";
import { collate, type Stack } from "../../../src/marking/scans/scans.ts";
import type { Script } from "../../../src/marking/scans/script.ts";
import { oneOf, type Pen, type Random, type Style } from "./pens.ts";
import { boxesFor, type Entry } from "./sitting.ts";

export interface Sitting {
  entries: Record<string, Entry>;
  /** What answers.csv must say, unless it says `?`. */
  meant: Record<string, string>;
}

/** Each must go to a person. */
export const SPOILT: { style: Style; pen?: Pen }[] = [
  { style: "struckCross" },
  { style: "struckFill" },
  { style: "crossedFill" },
  { style: "scribble" },
  { style: "ring" },
  { style: "dot" },
  { style: "cross", pen: "rubbedOut" },
  { style: "fill", pen: "rubbedOut" },
];

/** A black-and-white scan drops what was rubbed out, so there `isGrey` leaves that out. */
export function anySitting(copy: CopyRecord, random: Random, spoiltShare: number, isGrey = true): Sitting {
  const sitting: Sitting = { entries: {}, meant: {} };
  const letters = [..."ABCDE"];
  for (const { name, answer } of copy.questions.flatMap(({ blanks }) => blanks)) {
    const several = letters.filter(() => random() < 0.45).join("");
    const number = random(-99, 999).toFixed(oneOf(random, [0, 1, 2]));
    const texts = { choice: oneOf(random, letters), choices: several, number };
    const text = random() < 0.05 ? "" : texts[answer?.type as keyof typeof texts];
    const spare = answer?.type !== "number" && letters.find((letter) => !text.includes(letter));
    const spoilt = oneOf(random, isGrey ? SPOILT : SPOILT.filter(({ pen }) => !pen));
    const isSpoilt = spare && random() < spoiltShare;
    sitting.entries[name] = isSpoilt ? [{ text }, { text: spare, ...spoilt }] : text;
    sitting.meant[name] = isSpoilt ? "?" : text;
  }
  return sitting;
}

/** Reads in this process, and gives each cell of the first copy: its text, or why it is in doubt. */
export async function firstScriptOf(stack: Stack, files: Uint8Array[]) {
  const pages = [];
  for (const file of files) {
    const load = (side) =>
      fromSharp(sharp(file).resize(side, side, { fit: "inside", withoutEnlargement: true }));
    pages.push(...(await readScan(imaging, load, async ({ printing }) => stack.papers.get(printing))));
  }
  const { scripts, problems } = collate(stack, pages);
  const cells = [...scripts[0].cells].map(([name, { text, doubt }]) => [name, doubt ?? text]);
  return { said: Object.fromEntries(cells), problems, found: pages.map(({ found }) => found) };
}

/** Counts the plain answers with their boxes, and the spoilt ones. `misread` describes each wrong cell. */
export function tally(scripts: Script[], sittings: Map<string, Sitting>) {
  const counts = { boxes: 0, marked: 0, doubtedBoxes: 0, answers: 0, doubtedAnswers: 0, spoilt: 0 };
  const misread: string[] = [];
  for (const { copy, layout, cells, pages } of scripts) {
    const marks = pages.flat().flatMap(({ reading }) => reading?.marks ?? []);
    for (const [name, meant] of Object.entries(sittings.get(copy.id)?.meant ?? {})) {
      const { text, doubt } = cells.get(name) ?? {};
      if (text !== "?" && text !== meant) misread.push(`${copy.id} ${name}: "${text}" for "${meant}"`);
      if (meant === "?") {
        counts.spoilt++;
        continue;
      }
      const own = layout.boxes.filter(({ blank, option, symbol }) => blank === name && (option || symbol));
      const unsure = judgedByPressure(marks, marks).filter(
        ({ blank, look }) => blank === name && look !== "stroke" && look !== "fill",
      );
      counts.answers++;
      counts.boxes += own.length;
      counts.marked += boxesFor(own, meant).length;
      if (!doubt) continue;
      counts.doubtedAnswers++;
      counts.doubtedBoxes += unsure.length || own.length;
    }
  }
  return { ...counts, misread };
}
