import * as z from "zod/mini";
import { fieldAttributes } from "../blanks/page.ts";
import { ruledLines } from "../blanks/paper.ts";
import { defineType } from "../contract/definition.ts";
import { recordOf } from "../contract/record.ts";

const record = recordOf("essay", z.never(), { lines: z.int() });

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    essay: z.infer<typeof record>;
  }
}

export const essay = defineType(record, {
  settings: (kit) => ({ ...kit.common, lines: kit.whole(1, 200).default(6) }),
  variables: () => [],
  build: (_, { lines }) => ({ lines }),
  wants: () => [],
  page: {
    size: "block",
    control: (answer, place) =>
      `<textarea ${fieldAttributes(answer, place)} rows="${Math.min(answer.lines, 20)}"></textarea>`,
  },
  paper: { blank: ruledLines, space: 0, isRuled: true },
  takesAnyText: true,
  sealed: ({ lines }) => ({ lines }),
  samples: () => ({}),
  portable: ({ lines }) => ({ kind: "essay", lines }),
});
