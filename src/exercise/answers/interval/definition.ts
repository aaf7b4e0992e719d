import * as z from "zod/mini";
import type { Value } from "../../../model/value.ts";
import { answerWords } from "../../../wording/topics.ts";
import { mathsLine } from "../blanks/page.ts";
import { line } from "../blanks/paper.ts";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { names, precision, recordOf } from "../contract/record.ts";
import { drawnBlank } from "../drawn/blank.ts";
import { drawnFields, type Grid } from "../drawn/grid.ts";
import { expressionKey, textKey } from "../keys.ts";
import { precisionOf, wantsDigits } from "../number/precision.ts";
import { marksDrawing, marksIn } from "./number-line.ts";

/** Where the key has a variable, it is printed as inequalities. */
const record = recordOf("interval", z.string(), {
  ...precision,
  variables: names,
  grid: z.optional(drawnFields.grid),
  drawn: drawnFields.drawn,
});

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    interval: z.infer<typeof record>;
  }
}

/** SymPy's finite sets arrive as lists. */
function toKey(value: Value): string {
  const isText = Array.isArray(value) && value.length === 1 && typeof value[0] === "string";
  if (!Array.isArray(value) || isText) return textKey(value, "an interval or an inequality");
  return `{${value.map(expressionKey).join("; ")}}`;
}

const ON_NUMBER_LINE = drawnBlank<z.infer<typeof record> & { grid: Grid }>({
  drawingOf: (_, entered) => marksDrawing(marksIn(entered)),
  textOf: (entered) => entered,
  howTo: () => "howToNumberLine",
});

function lineOf({ x, step, numbers }: Omit<Grid, "step"> & { step?: number }): Grid {
  return { x, step: step ? [step, step] : undefined, numbers };
}

export const interval = defineType(record, {
  settings: (kit) => ({
    ...kit.keyed(kit.z.string({ error: 'must be text\nPut an interval in quotes, as in "[1, 2]".' })),
    follow: kit.follow,
    ...kit.precision,
    numberLine: kit.numberLine,
  }),
  variables: keyedVariables,
  build: (name, settings, context) => ({
    ...keyedFields(name, settings, context, { toKey, takesWords: true }),
    ...precisionOf(settings),
    variables: [],
    ...(settings.numberLine && { grid: lineOf(settings.numberLine) }),
  }),
  variant: ({ grid }) =>
    grid && { ...ON_NUMBER_LINE, wants: () => [], sealed: () => ({ variables: [], grid }) },
  wants: (answer, lang) => [answerWords(lang)("aSet"), wantsDigits(answer, [], lang)],
  page: {
    size: "long",
    control: (answer, place) => mathsLine(answer, place, "< ≤ ≥ > ≠ − / √ ( ) [ ] ; ∞ ∪ ∅"),
  },
  paper: { blank: line("long"), space: 20 },
  sealed: () => ({ variables: [] }),
  samples: ({ shown }) => ({ wrong: shown?.text === "∅" ? "R" : "{}", unreadable: "(?" }),
  portable: () => ({ kind: "unmarkable", reason: "it is a set, which has many right notations" }),
});
