// What differs between R/exams' two kinds of file. All that follows their reading is the same.
import type { Piece } from "./knit/pieces.ts";
import { rmdPieces } from "./knit/rmd.ts";
import { isForKnitr, rnwPieces } from "./knit/rnw.ts";
import { fromSweave } from "./latex/latex.ts";
import { fromPandoc } from "./pandoc/markdown.ts";
import { latexParts } from "./sections/latex-sections.ts";
import { markdownParts, type Parts } from "./sections/sections.ts";
import type { Line } from "./source.ts";
import type { Translator } from "./text/translation.ts";

export interface Markup {
  isLatex: boolean;
  piecesOf(text: string): Piece[];
  /** Whose rules its code follows. */
  weaverOf(text: string): "markdown" | "sweave" | "knitr";
  partsOf(lines: Line[]): Parts;
  translate: Translator;
  /** How to start a question, for a hint. */
  questionStart: string;
}

const MARKDOWN: Markup = {
  isLatex: false,
  piecesOf: rmdPieces,
  weaverOf: () => "markdown",
  partsOf: markdownParts,
  translate: fromPandoc,
  questionStart: 'a line "Question" over a line of ========',
};

const LATEX: Markup = {
  isLatex: true,
  piecesOf: rnwPieces,
  weaverOf: (text) => (isForKnitr(text) ? "knitr" : "sweave"),
  partsOf: latexParts,
  translate: fromSweave,
  questionStart: "\\begin{question}",
};

export function markupOf(file: string): Markup {
  return /\.rnw$/i.test(file) ? LATEX : MARKDOWN;
}
