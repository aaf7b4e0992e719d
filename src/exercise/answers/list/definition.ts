import * as z from "zod/mini";
import { Fault } from "../../../model/fault.ts";
import type { Value } from "../../../model/value.ts";
import { answerWords } from "../../../wording/topics.ts";
import { mathsLine } from "../blanks/page.ts";
import { line } from "../blanks/paper.ts";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { precision, recordOf } from "../contract/record.ts";
import { portableRows, relativeOf } from "../number/precision.ts";
import {
  builtEntries,
  entry,
  entryFields,
  entrySettings,
  listKey,
  signsFor,
  unportable,
  wantsEntries,
  wrongEntry,
} from "./entries.ts";

const record = recordOf("list", z.array(entry), { ...precision, ordered: z.boolean(), ...entryFields });

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    list: z.infer<typeof record>;
  }
}

export const list = defineType(record, {
  settings: (kit) => ({
    ...kit.keyed(kit.textOrTexts),
    ...entrySettings(kit),
    ordered: kit.flag.default(true),
  }),
  variables: keyedVariables,
  build(name, settings, context) {
    const { ordered, multiple, of } = settings;
    if (multiple && !ordered) throw new Fault('it has "multiple", and so its entries must be in order');
    const rule = { toKey: (value: Value) => listKey(value, settings), takesWords: of === "expression" };
    return {
      ...keyedFields(name, settings, context, rule),
      ...builtEntries(name, settings, context),
      ordered,
    };
  },
  wants: (answer, lang) => [
    ...wantsEntries(answer, answer.key ?? [], lang),
    answerWords(lang)(answer.ordered ? "listInOrder" : "listAnyOrder"),
  ],
  page: { size: "long", control: (answer, place) => mathsLine(answer, place, signsFor(answer, "; − / ±")) },
  paper: { blank: line("long"), space: 15 },
  sealed: ({ of, variables, ordered }) => ({ of, variables, ordered }),
  samples: (answer) => ({
    wrong: [...(answer.key ?? []), 0].map((key) => wrongEntry(answer, key)).join("; "),
    unreadable: "(?",
  }),
  summary: (answer) => (answer.of || answer.multiple ? {} : { relative: relativeOf(answer, answer.key) }),
  portable(answer, lang) {
    const { key = [], ordered } = answer;
    if (key.length === 0) return { kind: "unmarkable", reason: "its list may be empty" };
    if (!ordered && key.length > 1)
      return { kind: "unmarkable", reason: "its entries may come in any order" };
    return unportable(answer) ?? portableRows(answer, [key], lang);
  },
});
