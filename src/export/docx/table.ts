import { Flow, type Format } from "./flow.ts";
import { w } from "./markup.ts";

export interface Cell {
  write(flow: Flow, format: Format): void;
  columns?: number;
  rows?: number;
  /** The width that it would like. */
  width: number;
}

export interface Table {
  style: "TableGrid" | "Columns";
  rows: Cell[][];
  /** How many rows are repeated on each page. */
  headRows?: number;
  isCentred?: boolean;
  rowHeight?: number;
}

const CELL_MARGINS = 200;

interface Placed {
  cell?: Cell;
  /** It goes on from the row above. */
  isMerged?: boolean;
}

/** Each row by its columns. Where a cell spans several, the later ones are empty objects. */
function gridOf(rows: Cell[][]): Placed[][] {
  const grid: Placed[][] = rows.map(() => []);
  for (const [row, cells] of rows.entries()) {
    let column = 0;
    for (const cell of cells) {
      while (grid[row]?.[column]) column++;
      for (const [below, line] of grid.slice(row, row + (cell.rows ?? 1)).entries())
        for (let beside = 0; beside < (cell.columns ?? 1); beside++)
          line[column + beside] = beside === 0 ? { cell, isMerged: below > 0 } : {};
    }
  }
  return grid;
}

/** Where they are too wide together, the widest give way first. */
function fitted(wanted: number[], room: number): number[] {
  let [left, limit] = [room, room];
  for (const [at, width] of wanted.toSorted((a, b) => a - b).entries()) {
    limit = left / (wanted.length - at);
    if (width > limit) break;
    left -= width;
  }
  return wanted.map((width) => Math.min(width, limit));
}

const sum = (widths: number[]) => widths.reduce((total, width) => total + width, 0);

export function addTable(flow: Flow, format: Format, table: Table): void {
  const grid = gridOf(table.rows.filter((cells) => cells.length > 0));
  const count = Math.max(0, ...grid.map((row) => row.length));
  if (count === 0) return;
  const wanted = Array.from({ length: count }, (_, column) =>
    Math.max(
      ...grid
        .map((row) => row[column]?.cell)
        .map((cell) => (cell ? cell.width / (cell.columns ?? 1) : CELL_MARGINS)),
    ),
  );
  const widths = fitted(wanted, format.width - format.indent);
  const cellXml = (column: number, { cell, isMerged }: Placed) => {
    const width = sum(widths.slice(column, column + (cell?.columns ?? 1)));
    const own = new Flow(flow.shared);
    if (!isMerged)
      cell?.write(own, {
        ...format,
        style: "TableText",
        indent: 0,
        align: undefined,
        width: width - CELL_MARGINS,
      });
    const properties = [
      w("tcW", { w: width, type: "dxa" }),
      (cell?.columns ?? 1) > 1 ? w("gridSpan", cell?.columns) : "",
      (cell?.rows ?? 1) > 1 ? w("vMerge", isMerged ? "continue" : "restart") : "",
      table.style === "TableGrid" ? w("vAlign", "center") : "",
    ];
    return w(
      "tc",
      {},
      w("tcPr", {}, properties),
      own.xml || w("p", {}, w("pPr", {}, w("pStyle", "TableText"))),
    );
  };
  const rows = grid.map((row, index) => {
    const cells = widths.map((_, column) =>
      row[column] && !row[column].cell ? "" : cellXml(column, row[column] ?? {}),
    );
    const height = table.rowHeight ? w("trHeight", table.rowHeight) : "";
    return w(
      "tr",
      {},
      w("trPr", {}, w("cantSplit"), height, index < (table.headRows ?? 0) ? w("tblHeader") : ""),
      cells,
    );
  });
  const properties = [
    w("tblStyle", table.style),
    format.isRightToLeft ? w("bidiVisual") : "",
    w("tblW", { w: sum(widths), type: "dxa" }),
    w("tblInd", {
      w: format.indent + (table.isCentred ? (format.width - format.indent - sum(widths)) / 2 : 0),
      type: "dxa",
    }),
    w("tblLayout", { type: "fixed" }),
  ];
  const columns = widths.map((width) => w("gridCol", { w: width }));
  flow.table(w("tbl", {}, w("tblPr", {}, properties), w("tblGrid", {}, columns), rows), format);
}
