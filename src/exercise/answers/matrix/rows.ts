import { withoutScalar } from "../list/multiple.ts";
import { unbracketed, unquoted } from "../list/several.ts";
import { bareMaths, splitOutside } from "../typed-text.ts";

/** Takes `1 2; 3 4`, `[[1, 2], [3, 4]]`, lines from a spreadsheet, and TeX. */
export function rowsOf(typed: string, isMultiple?: boolean): string[] {
  const marked = unquoted(typed)
    .replace(/\\(?:begin|end)\{\w*matrix\}/g, "")
    .trim()
    .replace(/^Matrix(?=\()/i, "")
    .replace(/\\\\|\r?\n/g, ";")
    .replace(/(?<=[^\s,;[])\t+(?=[^\s;])/g, "&");
  const bare = withoutScalar(bareMaths(marked), isMultiple).replace(/^\((\[.*\])\)$/, (all, inner) =>
    unbracketed(inner) === inner ? all : inner,
  );
  const text = unbracketed(bare.replace(/ ?;[ ;]*/g, ";")).replace(/^;|;$/g, "");
  const nested = /^[[({].*[\])}]$/.test(text)
    ? splitOutside(
        text.replace(/[\])}] ?[,;]{0,2} ?(?=[[({])/g, (gap) => `${gap[0]}\n${gap.slice(1)}`),
        /\n ?[,;]{0,2} ?/,
      )
    : [];
  // Round brackets may as well belong to an entry: (1/2) (3/4), or (x + 1)(x - 1).
  const isRow = (row: string) =>
    unbracketed(row) !== row &&
    (row[0] !== "(" || splitOutside(unbracketed(row), /,|(?<![-+*/^]) (?![-+*/^] )/).length > 1);
  return nested.length > 0 && nested.every(isRow)
    ? nested.map((row) => unbracketed(row).replaceAll("\n", ""))
    : text.split(";");
}

/** `(1, 2)^T` is a column, and so is a direction, however it is written. */
export function asMeant<T>(
  rows: T[][],
  typed: string,
  key: unknown[][] | undefined,
  isMultiple?: boolean,
): T[][] {
  const [first = []] = rows;
  const isTurned = /[)\]] ?(?:\^ ?[({]?[Tt⊤][)}]?|[Tᵀ])\s*$/.test(typed);
  const isColumn = key?.[0]?.length === 1;
  const turns = isTurned ? !(isColumn && first.length === 1) : isMultiple && isColumn && rows.length === 1;
  return turns ? first.map((_, column) => rows.map((row) => row[column] as T)) : rows;
}

export function matrixTex(rows: string[][]): string {
  return `\\begin{pmatrix}${rows.map((row) => row.join(" & ")).join(" \\\\ ")}\\end{pmatrix}`;
}

/** The entries of a key or a formula that the author wrote as one text. */
export function cellsOf(text: string): string[][] {
  return rowsOf(text).map((row) => splitOutside(row, /[,&]/));
}
