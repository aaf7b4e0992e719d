import * as z from "zod/mini";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { recordOf } from "../contract/record.ts";
import { drawnBlank } from "../drawn/blank.ts";
import { drawnFields, gridOf, pairsIn, pointsText, stepOf } from "../drawn/grid.ts";
import { expressionKey } from "../keys.ts";
import { graphDrawing } from "./drawing.ts";

const SHAPES = ["line", "parabola"] as const;
const record = recordOf("graph", z.string(), { shape: z.enum(SHAPES), ...drawnFields });
type Graph = z.infer<typeof record>;

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    graph: z.infer<typeof record>;
  }
}

export const graph = defineType(record, {
  settings: (kit) => ({ ...kit.keyed(kit.text), shape: kit.oneOf(SHAPES).default("line"), axes: kit.axes }),
  variables: keyedVariables,
  build: (name, settings, context) => ({
    ...keyedFields(name, settings, context, { toKey: expressionKey, takesWords: true }),
    shape: settings.shape,
    grid: gridOf(settings.axes),
  }),
  wants: () => [],
  ...drawnBlank<Graph>({
    drawingOf: ({ grid, shape }, entered) => graphDrawing(grid, shape, pairsIn(entered) ?? []),
    textOf: (entered, lang) => pairsIn(entered) && pointsText(pairsIn(entered) ?? [], lang),
    howTo: ({ shape }) => (shape === "line" ? "howToLine" : "howToParabola"),
  }),
  sealed: ({ grid, shape }) => ({ grid, shape }),
  samples({ grid, drawn = "" }) {
    // No line of the grid's own runs this way.
    const moved = pairsIn(drawn)?.map(([x, y]) => [x + stepOf(grid, 0), y + 97 * stepOf(grid, 1)]);
    return { wrong: moved && JSON.stringify(moved), unreadable: "(?" };
  },
});
