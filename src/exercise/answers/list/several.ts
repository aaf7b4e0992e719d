// Several numbers in one text, for lists and for the rows of a matrix.
import type { Numeric, Precision } from "../../../model/answer.ts";
import { typeWords } from "../../../wording/topics.ts";
import { ifReadable, type Judgement } from "../contract/marking.ts";
import { judgeNumber, targetOf } from "../number/compare.ts";
import { readNumber, type TypedNumber } from "../number/read.ts";

/** JSON's `["1/2","3"]` as `[1/2, 3]`. */
export function unquoted(text: string): string {
  return text.replaceAll('","', ", ").replaceAll('"', "");
}

/** Removes one pair of brackets around the whole text, but not those of `(1), (2)`. */
export function unbracketed(text: string): string {
  const [, open = "", inner = "", close] =
    /^(?:c(?=\()|\\(?=\{))?([[({<⟨])(.*?)\\?([\])}>⟩])$/s.exec(text) ?? [];
  const isPair = open !== "" && close === "])}>⟩"["[({<⟨".indexOf(open)];
  let depth = 0;
  for (const sign of inner) {
    depth += Number("([{".includes(sign)) - Number(")]}".includes(sign));
    if (depth < 0) return text;
  }
  return isPair ? inner.trim() : text;
}

/**
 * Commas and spaces can part numbers or lie inside them, as in `1,5 2` and `1, 2 000`.
 * The likeliest reading is taken, unless another one has the `expected` count.
 */
export function readSeveral(
  text: string,
  expected: number | undefined,
  lang: string,
): TypedNumber[] | undefined {
  const glued = text.replace(/ ?([*/^]|[xX](?= ?10)) ?/g, "$1").replace(/ %/g, "%");
  const separators = /[;&|]/.test(glued) ? [/[;&|]/] : [/, /, / /, /,/, /,? |,/, /;/];
  const readings = separators.flatMap((separator) => {
    const pieces = glued.replace(/ ?[;,]$/, "").split(separator);
    const numbers = ifReadable(() => pieces.map((piece) => readNumber(piece.trim(), lang)));
    return numbers ? [numbers] : [];
  });
  const likeliest = readings.find(({ length }) => length > 1) ?? readings[0];
  return readings.find(({ length }) => length === expected) ?? likeliest;
}

/** Entry by entry. All must be right. */
export function judgeEach(
  keys: Numeric[],
  typed: TypedNumber[],
  precision: Precision,
  lang: string,
): Judgement {
  const judgements = typed.map((number, index) =>
    judgeNumber(targetOf(keys[index] ?? 0, precision), number, lang),
  );
  return allOrNothing(judgements, lang);
}

export function allOrNothing(judgements: Judgement[], lang: string): Judgement {
  const misses = judgements.filter(({ credit }) => credit < 1);
  if (misses.length === 0) return { credit: 1 };
  const right = judgements.length - misses.length;
  const hints = new Set(misses.map(({ message }) => message));
  const count = right > 0 ? typeWords(lang)("someRight", { right, all: judgements.length }) : "";
  return { credit: 0, message: [count, ...(hints.size === 1 ? hints : [])].join(" ").trim() };
}
