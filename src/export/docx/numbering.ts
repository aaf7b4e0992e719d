// Word counts questions, parts, options and lists by itself, so they are renumbered as a teacher edits.
import { INDENT, NAMESPACES, w } from "./markup.ts";

/** The id of the list of questions and their parts. */
export const QUESTIONS = 1;

const QUESTION_LEVELS = [
  ["Question", "decimal", "%1."],
  ["Part", "lowerLetter", "(%2)"],
  ["Subpart", "lowerRoman", "(%3)"],
] as const;

export class Numbering {
  readonly #lists = [
    QUESTION_LEVELS.map(([style, format, text], level) =>
      w(
        "lvl",
        { ilvl: level },
        w("start", 1),
        w("numFmt", format),
        w("pStyle", style),
        w("lvlText", text),
        w("pPr", {}, w("ind", { left: (level + 1) * INDENT, hanging: INDENT })),
        level === 0 ? w("rPr", {}, w("b")) : "",
      ),
    ),
  ];

  /** Starts a list, and gives its id. `%1` in the text stands for the number. */
  add(format: string, text: string, start = 1): number {
    return this.#lists.push([
      w("lvl", { ilvl: 0 }, w("start", start), w("numFmt", format), w("lvlText", text)),
    ]);
  }

  get xml(): string {
    return w(
      "numbering",
      NAMESPACES,
      this.#lists.map((levels, at) => w("abstractNum", { abstractNumId: at }, levels)),
      this.#lists.map((_, at) => w("num", { numId: at + 1 }, w("abstractNumId", at))),
    );
  }
}
