import type { AnswerOf } from "../../../model/answer.ts";
import type { Pair } from "../../figures/geometry.ts";
import type { Attach } from "../contract/widget.ts";
import { attachBoard, placeHandle, type Word } from "../drawn/board.ts";
import { pairsIn, pointsText } from "../drawn/grid.ts";
import { graphDrawing } from "./drawing.ts";

/** The echo has the handles and not the equation, which would check the student's work for them. */
export const attach: Attach<AnswerOf<"graph">> = (field, { grid, shape }, { lang }) => {
  const tools: Word[] = shape === "line" ? ["firstPoint", "secondPoint"] : ["vertex", "otherPoint"];
  let handles: Pair[] = [];
  return attachBoard(field, grid, lang, {
    tools,
    load(entered) {
      handles = pairsIn(entered)?.slice(0, 2) ?? [];
    },
    entered: () => (handles.length > 0 ? JSON.stringify(handles) : ""),
    drawing: () => graphDrawing(grid, shape, handles),
    echo: () => pointsText(handles, lang),
    handles: () => handles,
    move(handle, to) {
      handles[handle] = to;
    },
    press: (at, tool, handle) => placeHandle(handles, tools, at, tool, handle),
  });
};
