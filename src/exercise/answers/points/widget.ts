import type { AnswerOf } from "../../../model/answer.ts";
import type { Pair } from "../../figures/geometry.ts";
import type { Attach } from "../contract/widget.ts";
import { attachBoard } from "../drawn/board.ts";
import { pairsIn, pointsText } from "../drawn/grid.ts";

export const attach: Attach<AnswerOf<"points">> = (field, { grid }, { lang }) => {
  let points: Pair[] = [];
  return attachBoard(field, grid, lang, {
    tools: [],
    load(entered) {
      points = pairsIn(entered) ?? [];
    },
    entered: () => (points.length > 0 ? JSON.stringify(points) : ""),
    drawing: () => ({ dots: points.map((at) => ({ at })) }),
    echo: () => pointsText(points, lang),
    handles: () => points,
    move(handle, to) {
      points[handle] = to;
    },
    press(at, _, handle) {
      points = handle < 0 ? [...points, at] : points.toSpliced(handle, 1);
      return undefined;
    },
  });
};
