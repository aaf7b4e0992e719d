import * as z from "zod/mini";
import { toFraction } from "../../../model/decimal.ts";
import { Fault } from "../../../model/fault.ts";
import type { Value } from "../../../model/value.ts";
import type { Pair } from "../../figures/geometry.ts";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { recordOf } from "../contract/record.ts";
import { drawnBlank } from "../drawn/blank.ts";
import { drawnFields, gridOf, pair, pairsIn, pointsText } from "../drawn/grid.ts";
import { numberKey } from "../keys.ts";

const record = recordOf("points", z.array(pair), drawnFields);
type Points = z.infer<typeof record>;

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    points: z.infer<typeof record>;
  }
}

/** One point needs no list around it. */
function toKey(value: Value): Pair[] {
  const items = Array.isArray(value) && value.every((item) => Array.isArray(item)) ? value : [value];
  if (items.length === 0) throw new Fault("its key has no points", { badDraw: true });
  return items.map((item) => {
    if (!Array.isArray(item) || item.length !== 2)
      throw new Fault("its key must be a list of points", { hint: "Write it like [[1, 2], [-3, 0]]." });
    return item.map((x) => toFraction(numberKey(x)).valueOf() + 0) as Pair;
  });
}

export const points = defineType(record, {
  settings: (kit) => ({ ...kit.keyed(kit.z.array(kit.textOrTexts)), axes: kit.axes }),
  variables: keyedVariables,
  build: (name, settings, context) => ({
    ...keyedFields(name, settings, context, { toKey }),
    grid: gridOf(settings.axes),
  }),
  wants: () => [],
  ...drawnBlank<Points>({
    drawingOf: (_, entered) => ({ dots: pairsIn(entered)?.map((at) => ({ at })) }),
    textOf: (entered, lang) => pairsIn(entered) && pointsText(pairsIn(entered) ?? [], lang),
    howTo: () => "howToPoints",
  }),
  samples: ({ grid }) => ({ wrong: JSON.stringify([[2 * grid.x[1] - grid.x[0], 0]]), unreadable: "(?" }),
});
