import type { Pair } from "../../figures/geometry.ts";
import { isCurve, type Shape, traced } from "../drawn/curves.ts";
import type { Grid } from "../drawn/grid.ts";
import type { Drawing } from "../drawn/picture.ts";

export function graphDrawing(grid: Grid, shape: Shape, handles: Pair[]): Drawing {
  const dots = handles.map((at) => ({ at }));
  return { dots, curves: isCurve(grid, shape, handles) ? [traced(grid, shape, handles)] : [] };
}
