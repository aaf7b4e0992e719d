import type { AnswerOf } from "../../../model/answer.ts";
import type { Attach } from "../contract/widget.ts";
import { attachBoard, placeHandle, type Word } from "../drawn/board.ts";
import { type Region, regionDrawing, regionIn, regionText } from "./drawing.ts";

const TOOLS: Word[] = ["firstPoint", "secondPoint", "shade"];

export const attach: Attach<AnswerOf<"region">> = (field, { grid }, { lang }) => {
  let region: Region = { line: [], strict: false };
  return attachBoard(field, grid, lang, {
    tools: TOOLS,
    toggle: {
      word: "dashed",
      isOn: () => region.strict,
      flip() {
        region.strict = !region.strict;
      },
    },
    load(entered) {
      region = regionIn(entered) ?? { line: [], strict: false };
    },
    entered: () => (region.line.length > 0 ? JSON.stringify(region) : ""),
    drawing: () => ({
      ...regionDrawing(grid, region),
      dots: region.line.map((at) => ({ at, isOpen: region.strict })),
    }),
    echo: () => regionText(region, lang),
    handles: () => region.line,
    move(handle, to) {
      region.line[handle] = to;
    },
    press(at, tool, handle) {
      if (tool !== "shade" || handle >= 0 || region.line.length < 2)
        return placeHandle(region.line, TOOLS, at, tool, handle);
      region.inside = at;
      return undefined;
    },
  });
};
