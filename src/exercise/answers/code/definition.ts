import * as z from "zod/mini";
import { escapeHtml } from "../../render/escape.ts";
import { fieldAttributes, VERBATIM } from "../blanks/page.ts";
import { ruledLines } from "../blanks/paper.ts";
import { defineType } from "../contract/definition.ts";
import { names, recordOf } from "../contract/record.ts";
import { codeFields } from "./build.ts";
import { codeSettings, variablesNamedByCode } from "./settings.ts";

/** The key is the author's solution. */
const record = recordOf("code", z.string(), {
  file: z.string(),
  lines: z.int(),
  starter: z.string(),
  suite: z.object({
    files: z.record(z.string(), z.string()),
    folder: z.string(),
    main: z.optional(z.string()),
  }),
  seed: z.int(),
  variables: z.record(z.string(), z.unknown()),
  packages: names,
});

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    code: z.infer<typeof record>;
  }
}

const listing = (text?: string) =>
  text ? `<pre dir="ltr"><code>${escapeHtml(text.trimEnd())}</code></pre>` : "";

export const code = defineType(record, {
  settings: codeSettings,
  variables: (_, settings) => variablesNamedByCode(settings),
  worded: ({ label }) => label,
  build: (_, settings, context) => codeFields(settings, context),
  wants: () => [],
  page: {
    size: "block",
    hasWidget: true,
    // HTML drops a line end that comes first, so one is given for it to drop.
    control: (answer, place) =>
      `<textarea ${fieldAttributes(answer, place)} rows="${answer.lines}" dir="ltr" ${VERBATIM}>\n${escapeHtml(answer.starter)}</textarea>`,
    key: ({ key }) => listing(key),
  },
  paper: {
    blank: (answer, place) =>
      ruledLines(answer, { ...place, key: listing(answer.key) || place.key }, listing(answer.starter)),
    space: 0,
    isRuled: true,
  },
  takesAnyText: true,
  sealed: ({ file, lines, starter }) => ({ file, lines, starter }),
  // Its checks prove its solution.
  samples: () => ({ right: undefined }),
  summary: () => undefined,
  portable: ({ lines, starter, key }) => ({
    kind: "unmarkable",
    reason: "it is a program, which checks must run",
    program: { lines, starter, solution: key },
  }),
});
