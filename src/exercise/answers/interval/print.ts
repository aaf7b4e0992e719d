// Writes a set as text that reads back as the same set, and as TeX.
import type { Shown } from "../../../model/answer.ts";
import { parseKey } from "../expression/syntax/key-tree.ts";
import { treeTex } from "../expression/syntax/print.ts";
import { localised } from "../number/digits.ts";
import { complementOf, type End, isPoint, type Piece, type RealSet } from "./sets.ts";

type Written = Required<Pick<Shown, "text" | "tex">>;

export interface Notation {
  lang: string;
  /** With one, the set is written as inequalities. */
  variable?: string;
  number(end: End & { tree: NonNullable<End["tree"]> }): Written;
}

/** Fingerprints of printed exams hold these, so they are not among the words that a course can change. */
const OR_WORDS: Record<string, string> = {
  de: "oder",
  fr: "ou",
  es: "o",
  pt: "ou",
  it: "o",
  nl: "of",
  ru: "или",
};

const sign = (text: string, tex = text): Written => ({ text, tex });

function joined(parts: Written[], between = sign("")): Written {
  return {
    text: parts.map(({ text }) => text).join(between.text),
    tex: parts.map(({ tex }) => tex).join(between.tex),
  };
}

function endOf(end: End, { number }: Notation): Written {
  if (end.tree) return number({ ...end, tree: end.tree });
  return end.value.isNegative() ? sign("-∞", "-\\infty ") : sign("∞", "\\infty ");
}

const separator = ({ lang }: Notation) =>
  localised(".", lang) === "," ? sign("; ", ";\\,") : sign(", ", ",\\,");

function braces(points: Piece[], notation: Notation): Written {
  const items = points.map(([point]) => endOf(point, notation));
  return joined([sign("{", "\\left\\{"), joined(items, separator(notation)), sign("}", "\\right\\}")]);
}

function interval(piece: Piece, notation: Notation): Written {
  if (isPoint(piece)) return braces([piece], notation);
  const [from, to] = piece;
  const [open, close] = /^(fr|pt)\b/.test(notation.lang) ? "][" : "()";
  const [first, last] = [from.isClosed ? "[" : open, to.isClosed ? "]" : close];
  const ends = joined([endOf(from, notation), endOf(to, notation)], separator(notation));
  return joined([sign(`${first}`, `\\left${first}`), ends, sign(`${last}`, `\\right${last}`)]);
}

function inequality(piece: Piece, name: Written, notation: Notation): Written {
  const [from, to] = piece;
  const below = ({ isClosed }: End) => (isClosed ? sign(" ≤ ", " \\le ") : sign(" < "));
  if (isPoint(piece)) return joined([name, sign(" = "), endOf(from, notation)]);
  if (!to.tree)
    return joined([name, from.isClosed ? sign(" ≥ ", " \\ge ") : sign(" > "), endOf(from, notation)]);
  return joined([
    ...(from.tree ? [endOf(from, notation), below(from)] : []),
    name,
    below(to),
    endOf(to, notation),
  ]);
}

export function written(set: RealSet, notation: Notation): Written {
  const { variable, lang } = notation;
  const name = variable && sign(variable, treeTex(parseKey(variable, [variable]), lang));
  const gaps = complementOf(set);
  const reals = sign("ℝ", "\\mathbb{R}");
  if (set.length === 0) return sign("∅", "\\varnothing ");
  if (gaps.length === 0) return reals;
  if (gaps.every(isPoint)) {
    if (!name) return joined([reals, sign(" \\ ", "\\setminus "), braces(gaps, notation)]);
    return joined(
      gaps.map(([point]) => joined([name, sign(" ≠ ", " \\ne "), endOf(point, notation)])),
      separator(notation),
    );
  }
  if (name) {
    const word = OR_WORDS[lang.slice(0, 2)] ?? "or";
    return joined(
      set.map((piece) => inequality(piece, name, notation)),
      sign(` ${word} `, `\\allowbreak\\text{ ${word} }`),
    );
  }
  if (set.every(isPoint)) return braces(set, notation);
  return joined(
    set.map((piece) => interval(piece, notation)),
    sign(" ∪ ", " \\cup "),
  );
}
