// A value looks different in prose, maths and code. Which of them it is in shows only once the text is whole.
import { segmentsOf } from "../../render/segments.ts";
import { inBrackets, isBase, isCompound } from "./brackets.ts";
import { type Display, inProse } from "./display.ts";

/** Until then it waits as a number between private-use characters. */
const HELD = /([\^_]\s*)?\ue003(\d+)\ue004/g;
/** In a picture, maths is between dollar signs, unless those start a coordinate as in `($(A)!0.5!(B)$)`. */
const IN_PICTURE = /\(\s?\$[^$]*\$\s?\)|(\$[^$]*\$)|[^$(]+|./gs;
const REMEMBERED = 60;

type Held = Display & { isBase: boolean };

export interface ValuePlace {
  /** Where its tag starts in the template, and what follows the tag. */
  start: number;
  after: string;
  /** Its format gives it a sign, which makes it a term of a sum. */
  isSigned: boolean;
}

const LOOKS = {
  text: (value: Held, script: string) => script + inProse(value),
  code: (value: Held, script: string) => script + value.code,
  maths({ code, tex = code, isBase }: Held, script: string) {
    // Without braces, x^12 would raise only the 1.
    if (script) return `${script}{${tex}}`;
    return isBase ? inBrackets(tex) : tex;
  },
};

export class FilledText {
  #text = "";
  /** The end of the text, with its values as maths. */
  #tail = "";
  readonly #held: Held[] = [];
  readonly #joins: { at: number; start: number; numbers: string }[] = [];

  get length(): number {
    return this.#text.length;
  }

  addText(text: string, asMaths = text): void {
    this.#text += text;
    this.#tail = (this.#tail + asMaths.slice(-REMEMBERED)).slice(-REMEMBERED);
  }

  addValue(value: Display, place: ValuePlace): void {
    const { code, tex = code } = value;
    const isScript = /[\^_]\s*$/.test(this.#tail.slice(-3));
    const isPlain = (value.prose === code && value.tex === code) || (value.tex ?? value.prose) === undefined;
    const needsBrackets =
      !place.isSigned && isBase(this.#tail, place.after) && isCompound(tex, value.isFormula ? code : "");
    const isHeld = !isPlain || needsBrackets || (isScript && /^[^{\\]./.test(tex));
    if (!isScript && !needsBrackets && value.tex !== undefined) this.#noteJoin(tex, place);
    const held = isHeld && `\ue003${this.#held.push({ ...value, isBase: needsBrackets }) - 1}\ue004`;
    this.addText(held || code, isScript ? `{${tex}}` : tex);
  }

  /** The places in formulas where a value stands right beside another number. */
  runTogether(): { start: number; numbers: string }[] {
    if (this.#joins.length === 0) return [];
    const formulas = segmentsOf(this.#text).filter(({ kind }) => kind === "maths");
    return this.#joins
      .slice(0, 100)
      .filter(({ at }) => formulas.some(({ start, source }) => at > start && at < start + source.length));
  }

  toString(): string {
    if (this.#held.length === 0) return this.#text;
    const placed = (source: string, look: keyof typeof LOOKS) =>
      source.replace(HELD, (_, script = "", index) => LOOKS[look](this.#held[Number(index)] as Held, script));
    const pieces = segmentsOf(this.#text).map(({ kind, role, source }) => {
      if (role !== "picture") return placed(source, role === "definition" ? "maths" : kind);
      return source.replace(IN_PICTURE, (piece, formula) => placed(piece, formula ? "maths" : "code"));
    });
    return pieces.join("");
  }

  /** A digit of an index or a power is no neighbour. Zeros, as in `0.0#< a >#` and `#< a >#00`, are taken as meant. */
  #noteJoin(tex: string, { start, after }: ValuePlace): void {
    const isInWords = /\\(?:text\w*|mbox)\{[^{}]*$/.test(this.#tail);
    if (isInWords || /\.0+$/.test(this.#tail)) return;
    const before =
      /^\d/.test(tex) && /(?<![_^\d.]\s?|\\[dt]?frac\s?)\d[\d.]*(?<!\.)\s*$/.exec(this.#tail)?.[0];
    const behind = /\d$/.test(tex) && /^\s*0*[1-9][\d.]*/.exec(after)?.[0];
    if (!before && !behind) return;
    const numbers = before ? `${before.trim()} and ${tex}` : `${tex} and ${String(behind).trim()}`;
    this.#joins.push({ at: this.length, start, numbers });
  }
}
