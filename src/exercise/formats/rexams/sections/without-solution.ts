// Blanks out the solution, and all other text that no student is to see. Every line keeps its number.
import { type Code, codeIn, type Piece, woven } from "../knit/pieces.ts";
import { rmdPieces } from "../knit/rmd.ts";
import { rnwPieces } from "../knit/rnw.ts";
import type { Markup } from "../markup.ts";
import { stretchesOf } from "./latex-sections.ts";
import { neededOf } from "./needed-code.ts";
import { sectionsOf } from "./sections.ts";

function rmdWithoutSolution(text: string, isChild: boolean): string {
  const pieces = rmdPieces(text);
  const sections = sectionsOf(woven(pieces, () => ""));
  const spans = sections.map(({ name, heading }, at) => ({
    from: heading.at(-1)?.line ?? 0,
    to: sections[at + 1]?.heading[0]?.line ?? Number.POSITIVE_INFINITY,
    isShown: isChild ? name !== "solution" : name === "question" || name === "meta",
  }));
  const byLine: (typeof spans)[number][] = [];
  const original = text.split("\n");
  for (const span of spans)
    for (let line = span.from + 1; line < Math.min(span.to, original.length + 1); line++) byLine[line] = span;
  const spanAt = (line: number) => byLine[line];
  const isBlanked = (line: number) => spanAt(line)?.isShown === false;
  // The code before the first heading is the generator.
  const needed = neededOf(
    codeIn(pieces),
    ({ line }) => !isChild && isBlanked(line) && spanAt(line) !== spans[0],
  );
  const hasHeadings = isChild || sections.some(({ name }) => name === "question");
  const lines = original.map((line, at) => (hasHeadings && isBlanked(at + 1) ? "" : line));
  for (const piece of needed) {
    if (!hasHeadings || !isBlanked(piece.line)) continue;
    const at = piece.line - 1;
    if (piece.kind === "chunk")
      for (let row = at; row < piece.lastLine; row++) lines[row] = original[row] ?? "";
    else for (const [row, code] of `\`r ${piece.code}\` `.split("\n").entries()) lines[at + row] += code;
  }
  return lines.join("\n");
}

const lineEndsOf = (text: string) => text.replace(/[^\n]+/g, "");

function rnwWithoutSolution(text: string, isChild: boolean): string {
  const rows = text.split("\n");
  const isMeta = (line: number) => /^[\s%]*\\ex[a-z]+[[{]/.test(rows[line - 1] ?? "");
  const pieces = rnwPieces(text);
  const hiddenLines = new Set<number>();
  let isHidden = false;
  const shown = (piece: Piece & { kind: "text" }) =>
    piece.text.split("\n").map((row, at) => {
      if (isMeta(piece.line + at)) return row;
      const stretches = [...stretchesOf(row)].map(({ text: stretch, edge, name }) => {
        if (name === "solution") isHidden = edge === "begin";
        return isHidden && name !== "solution" ? "" : stretch;
      });
      // A comment may give the answer away too.
      return stretches.join("").replace(/^[ \t]*%(?!.*\\ex).*/, "%");
    });
  const texts = pieces.map((piece) => {
    if (piece.kind === "text") return shown(piece).join("\n");
    if (isHidden && !isMeta(piece.line)) hiddenLines.add(piece.line);
    return "";
  });
  const needed = neededOf(codeIn(pieces), ({ line }) => !isChild && hiddenLines.has(line));
  const written = (piece: Code) => {
    const source =
      piece.kind === "chunk"
        ? rows.slice(piece.line - 1, piece.lastLine).join("\n")
        : `\\Sexpr{${piece.code}}`;
    return needed.has(piece) ? source : lineEndsOf(source);
  };
  return pieces.map((piece, at) => (piece.kind === "text" ? texts[at] : written(piece))).join("");
}

/** A child document keeps all its code, since its parent may need any of it. */
export function textWithoutSolution(text: string, { isLatex }: Markup, isChild = false): string {
  return (isLatex ? rnwWithoutSolution : rmdWithoutSolution)(text, isChild);
}
