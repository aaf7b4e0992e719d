import * as z from "zod/mini";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { recordOf } from "../contract/record.ts";
import { drawnBlank } from "../drawn/blank.ts";
import { drawnFields, gridOf } from "../drawn/grid.ts";
import { textKey } from "../keys.ts";
import { regionDrawing, regionIn, regionText } from "./drawing.ts";

const record = recordOf("region", z.string(), drawnFields);

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    region: z.infer<typeof record>;
  }
}

export const region = defineType(record, {
  settings: (kit) => ({ ...kit.keyed(kit.text), axes: kit.axes }),
  variables: keyedVariables,
  build: (name, settings, context) => ({
    ...keyedFields(name, settings, context, { toKey: (value) => textKey(value, "an inequality") }),
    grid: gridOf(settings.axes),
  }),
  wants: () => [],
  ...drawnBlank<z.infer<typeof record>>({
    drawingOf({ grid }, entered) {
      const drawn = regionIn(entered);
      return drawn ? regionDrawing(grid, drawn) : {};
    },
    textOf(entered, lang) {
      const drawn = regionIn(entered);
      return drawn && regionText(drawn, lang);
    },
    howTo: () => "howToRegion",
  }),
  samples({ drawn = "" }) {
    const right = regionIn(drawn);
    return { wrong: right && JSON.stringify({ ...right, strict: !right.strict }), unreadable: "(?" };
  },
});
