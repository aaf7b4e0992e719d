import * as z from "zod/mini";
import { toFraction } from "../../../model/decimal.ts";
import { Fault } from "../../../model/fault.ts";
import type { Value } from "../../../model/value.ts";
import { answerWords } from "../../../wording/topics.ts";
import { mathsLine } from "../blanks/page.ts";
import { line } from "../blanks/paper.ts";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { numeric, optionalFlag, precision, recordOf } from "../contract/record.ts";
import { bubblesHtml, validateGrid } from "./bubbles.ts";
import { infiniteKey, isInfinite } from "./infinity.ts";
import { farFrom, keyTo, portableNumber, precisionOf, relativeOf, wantsDigits } from "./precision.ts";

const record = recordOf("number", z.union([numeric, z.enum(["oo", "-oo"])]), {
  ...precision,
  grid: optionalFlag,
  infinite: optionalFlag,
});

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    number: z.infer<typeof record>;
  }
}

export const number = defineType(record, {
  settings: (kit) => ({
    ...kit.keyed(kit.text),
    follow: kit.follow,
    ...kit.precision,
    grid: kit.flag.optional(),
    infinite: kit.flag.optional(),
  }),
  variables: keyedVariables,
  build(name, settings, context) {
    const { grid, infinite } = settings;
    if (grid && infinite)
      throw new Fault('it has both "grid" and "infinite"', { hint: "A grid has no bubble for ∞." });
    const toKey = (value: Value) => (infinite && infiniteKey(value)) || keyTo(settings)(value);
    return {
      ...keyedFields(name, settings, context, { toKey }),
      ...precisionOf(settings),
      grid: grid || undefined,
      infinite: infinite || undefined,
    };
  },
  validate(answer) {
    if (answer.grid && answer.key !== undefined) validateGrid(answer.key, answer);
  },
  // Where it may be infinite, no word may tell that it is not.
  wants: (answer, lang) => [
    wantsDigits(answer, answer.infinite ? [] : [answer.key ?? []].flat(), lang),
    answer.infinite && answerWords(lang)("mayBeInfinite"),
  ],
  page: {
    size: "short",
    control: (answer, place) => mathsLine(answer, place, `− / ×10^${answer.infinite ? " ∞" : ""}`),
  },
  paper: {
    blank: (answer, place) =>
      answer.grid && !place.isKey ? bubblesHtml(place) : line("short")(answer, place),
    space: 15,
  },
  sealed: ({ infinite }) => ({ infinite }),
  samples: (answer) => ({
    wrong: farFrom(isInfinite(answer.key) ? 0 : answer.key, answer),
    unreadable: "(?",
  }),
  summary: (answer) =>
    isInfinite(answer.key)
      ? {}
      : { number: toFraction(answer.key).valueOf(), relative: relativeOf(answer, [answer.key]) },
  portable: (answer, lang) =>
    answer.infinite
      ? { kind: "unmarkable", reason: "its key may be infinite" }
      : portableNumber(answer, lang),
});
