// A value looks different in prose, maths and code. Which of them it is in shows only once the text is whole.
import { faultsIn } from "../../../model/fault.ts";
import { type Segment, segmentsOf } from "../../render/segments.ts";
import { inBrackets, isBase, isCompound } from "./brackets.ts";
import { type Display, inProse } from "./display.ts";
import type { CodePlace } from "./literal.ts";

/** Until then it waits as a number between private-use characters. */
const HELD = /([\^_]\s*)?\ue003(\d+)\ue004/g;
/** In a picture, maths is between dollar signs, unless those start a coordinate as in `($(A)!0.5!(B)$)`. */
const IN_PICTURE = /\(\s?\$[^$]*\$\s?\)|(\$[^$]*\$)|[^$(]+|./gs;
const REMEMBERED = 60;
const MAY_HAVE_CODE = /`|~~~|<(?:pre|code)\b/;
const OPENING = /^[ \t>]*(?:`{3,}|~{3,})[ \t{.]*([\w+#]*).*\n|^`+|^(?:<[^>]*>)+/;
const LONGEST_LINE = 300;

type Held = Display & { isBase: boolean; isSigned: boolean };

export interface Filling {
  /** It throws for a value that only code can show, such as None. */
  shown(): Display;
  inCode(place: CodePlace): string | undefined;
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

  /** Where each value stands in the text, and why it cannot be shown outside code. */
  readonly #spans: { from: number; to: number; filling: Filling; faults?: Error[] }[] = [];
  #next = 0;
  readonly #language: string;

  /** `language` is that of code that names none. */
  constructor(language: string) {
    this.#language = language;
  }

  get length(): number {
    return this.#text.length;
  }

  addText(text: string, asMaths = text): void {
    this.#text += text;
    this.#tail = (this.#tail + asMaths.slice(-REMEMBERED)).slice(-REMEMBERED);
  }

  addValue(filling: Filling): void {
    const from = this.length;
    let faults: Error[] | undefined;
    try {
      this.#addShown(filling.shown(), filling);
    } catch (error) {
      faults = faultsIn(error);
      this.addText("?");
    }
    this.#spans.push({ from, to: this.length, filling, faults });
  }

  #addShown(value: Display, place: Filling): void {
    const { code, tex = code } = value;
    const isScript = /[\^_]\s*$/.test(this.#tail.slice(-3));
    const isPlain = (value.prose === code && value.tex === code) || (value.tex ?? value.prose) === undefined;
    const needsBrackets =
      !place.isSigned && isBase(this.#tail, place.after) && isCompound(tex, value.isFormula ? code : "");
    // An empty list would leave two backticks with nothing between them.
    const isHeld = !isPlain || value.tex === "" || needsBrackets || (isScript && /^[^{\\]./.test(tex));
    if (!isScript && !needsBrackets && value.tex !== undefined) this.#noteJoin(tex, place);
    const held =
      isHeld &&
      `\ue003${this.#held.push({ ...value, isBase: needsBrackets, isSigned: place.isSigned }) - 1}\ue004`;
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
    const isDone = this.#held.length === 0 && !MAY_HAVE_CODE.test(this.#text);
    const placed = (source: string, look: keyof typeof LOOKS) =>
      source.replace(HELD, (_, script = "", index) => LOOKS[look](this.#held[Number(index)] as Held, script));
    const pieces = (isDone ? [] : segmentsOf(this.#text)).map((segment) => {
      const { kind, role, source } = segment;
      if (kind === "code" && !role) return placed(this.#withLiterals(segment), kind);
      if (role === "figure") return this.#inFigure(source, placed);
      if (role !== "picture") return placed(source, role === "definition" ? "maths" : kind);
      return source.replace(IN_PICTURE, (piece, formula) => placed(piece, formula ? "maths" : "code"));
    });
    const [fault] = this.#spans.flatMap(({ faults }) => faults ?? []);
    if (fault) throw fault;
    return isDone ? this.#text : pieces.join("");
  }

  /** A list is a list. In a function, a fraction or a formula gets the brackets that keep it whole. */
  #inFigure(fence: string, placed: (source: string, look: keyof typeof LOOKS) => string): string {
    const asData = (source: string) =>
      source.replace(HELD, (whole: string, script = "", index, at: number) => {
        const { code, data, isBase, isFormula, isSigned } = this.#held[Number(index)] as Held;
        const isOperand =
          script ||
          /(?:[*/]\s*|[^\s-]\s*-\s*|[\w)\ue004])$/.test(
            source.slice(Math.max(0, at - 9), at).replace(/.*\n\s*-?/s, ""),
          ) ||
          /^(?:\s*[*/^]|[\w(\ue003])/.test(source.slice(at + whole.length, at + whole.length + 9));
        const needsBrackets = isBase || (isOperand && !isSigned && (isFormula || code.includes("/")));
        return script + (data?.() ?? (needsBrackets ? `(${code})` : code));
      });
    const [opening = "", ...lines] = fence.split(/(?<=\n)/);
    const pieces = lines
      .flatMap(segmentsOf)
      .map(({ kind, source }) => (kind === "maths" ? placed(source, kind) : asData(source)));
    return placed(opening, "code") + pieces.join("");
  }

  /** Segments come in their order. */
  #withLiterals({ source, start }: Segment): string {
    const [opening = "", named] = OPENING.exec(source) ?? [];
    const block = { language: named || this.#language, isUnnamedBlock: named === "" };
    const end = start + source.length;
    let [code, done] = ["", start];
    for (let span = this.#spans[this.#next]; span && span.from < end; span = this.#spans[++this.#next]) {
      const { from, to, filling } = span;
      if (from < start + opening.length) continue;
      const before = this.#text.slice(Math.max(start + opening.length, from - LONGEST_LINE), from);
      const after = this.#text.slice(to, Math.min(end, to + LONGEST_LINE));
      const place = { ...block, before: before.split("\n").at(-1) ?? "", after: after.split("\n")[0] ?? "" };
      const own = filling.inCode(place);
      if (own === undefined) continue;
      code += this.#text.slice(done, from) + own;
      done = to;
      span.faults = undefined;
    }
    return code + this.#text.slice(done, end);
  }

  /** A digit of an index or a power is no neighbour. Zeros, as in `0.0#< a >#` and `#< a >#00`, are taken as meant. */
  #noteJoin(tex: string, { start, after }: Filling): void {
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
