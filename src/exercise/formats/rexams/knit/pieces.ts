// An exercise as text, inline code and chunks.
import type { Line } from "../source.ts";

export interface Chunk {
  kind: "chunk";
  code: string;
  /** The line of its header. */
  line: number;
  lastLine: number;
  label?: string;
  /** The stem of its plots' files. */
  name: string;
  /** As the arguments of an R call. */
  options: string;
  indent: string;
}

export type Code = Chunk | { kind: "inline"; code: string; line: number };
export type Piece = Code | ({ kind: "text" } & Line);

export function isNeverRun({ options }: Pick<Chunk, "options">): boolean {
  return /\beval\s*=\s*F(ALSE)?\b/.test(options);
}

/** `inline` has one group, for the code. */
export function textPieces(text: string, firstLine: number, inline: RegExp): Piece[] {
  let line = firstLine;
  return text.split(inline).map((part, index): Piece => {
    const start = line;
    line += part.split("\n").length - 1;
    return index % 2
      ? { kind: "inline", code: part, line: start }
      : { kind: "text", text: part, line: start };
  });
}

/** The text of the lines from `start` to before `end`. A chunk's last line break belongs to the text after it. */
export function textBetween(lines: string[], start: number, end?: number): string {
  return [...(start > 0 ? [""] : []), ...lines.slice(start, end), ...(end === undefined ? [] : [""])].join(
    "\n",
  );
}

/** Gives each chunk of a file a name of its own. */
export function chunkNamer(): (label: string, line: number) => string {
  const names = new Set<string>();
  return (label, line) => {
    const stem = label.replace(/[^\w-]+/g, "-");
    const name = names.has(stem) ? `${stem}-at-${line}` : stem;
    names.add(name);
    return name;
  };
}

/** R takes no typographic space for white space, and editors and web pages leave them. */
export function codeOf(rows: string[]): string {
  return rows
    .map((row) => row.replace(/^[\s\u00a0]+/, (space) => space.replaceAll("\u00a0", " ")))
    .join("\n");
}

export function codeIn(pieces: Piece[]): Code[] {
  return pieces.filter((piece) => piece.kind !== "text");
}

/** The document, with what `resultOf` gives in the place of its code. */
export function woven(pieces: Piece[], resultOf: (code: Code) => string): Line[] {
  const lines: Line[] = [{ text: "", line: 1 }];
  for (const piece of pieces) {
    const isText = piece.kind === "text";
    const [first, ...rest] = (isText ? piece.text : resultOf(piece)).split("\n");
    (lines.at(-1) as Line).text += first;
    for (const [index, text] of rest.entries())
      lines.push({ text, line: piece.line + (isText ? index + 1 : 0) });
  }
  return lines;
}
