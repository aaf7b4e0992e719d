import * as z from "zod/mini";
import type { Numeric } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import { listOf, type Value } from "../../../model/value.ts";
import { problemWords } from "../../../wording/topics.ts";
import { mathsLine } from "../blanks/page.ts";
import { line } from "../blanks/paper.ts";
import { defineType, type PaperPlace } from "../contract/definition.ts";
import { keyedFields, keyedVariables } from "../contract/keyed.ts";
import { precision, recordOf } from "../contract/record.ts";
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
} from "../list/entries.ts";
import { portableRows, relativeOf } from "../number/precision.ts";
import { cellsOf } from "./rows.ts";

const record = recordOf("matrix", z.array(z.array(entry)), { ...precision, ...entryFields });

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    matrix: z.infer<typeof record>;
  }
}

function cellsOnPaper(answer: z.infer<typeof record>, place: PaperPlace): string {
  if (place.isKey) return line("short")(answer, place);
  const [row] = answer.key ?? [];
  const cells = row
    ? `<span class="cells${answer.of ? " roomy" : ""}" data-write style="--columns:${row.length}">${"<span></span>".repeat(answer.key?.flat().length ?? 0)}</span>`
    : '<span class="cells open" data-write></span>';
  return `<span class="blank grid" ${place.named}>${cells}${place.caption}</span>`;
}

function matrixKey(value: Value, settings: Parameters<typeof listKey>[1]): Numeric[][] {
  const split = (text: string) =>
    settings.of === "expression"
      ? cellsOf(text)
      : text.split(/[;\n]|(?<=\]),? *(?=\[)/).filter((row) => row.trim() !== "");
  const rows = (typeof value === "string" ? split(value) : listOf(value)).map((row) =>
    listKey(row, settings),
  );
  if (rows[0]?.length && rows.every((row) => row.length === rows[0]?.length)) return rows;
  throw new Fault(`its key must be rows of ${settings.of ?? "number"}s, all of one length`, {
    hint: "Use [[1, 2], [3, 4]].",
  });
}

export const matrix = defineType(record, {
  settings: (kit) => ({
    ...kit.keyed(kit.z.union([kit.text, kit.z.array(kit.textOrTexts)])),
    ...entrySettings(kit),
  }),
  variables: keyedVariables,
  build(name, settings, context) {
    const rule = {
      toKey: (value: Value) => matrixKey(value, settings),
      takesWords: settings.of === "expression",
    };
    return { ...keyedFields(name, settings, context, rule), ...builtEntries(name, settings, context) };
  },
  wants: (answer, lang) => wantsEntries(answer, answer.key?.flat() ?? [], lang),
  page: {
    size: "long",
    control: (answer, place) => mathsLine(answer, place, signsFor(answer, answer.of ? ", ; − /" : "; − /")),
    howTo: ({ of }, lang) => problemWords(lang)(of ? "rowsOfFormulas" : "rows"),
  },
  paper: { blank: cellsOnPaper, space: 20 },
  sealed: ({ of, variables }) => ({ of, variables }),
  samples: (answer) => ({
    wrong: (answer.key ?? [[0]]).map((row) => row.map((key) => wrongEntry(answer, key)).join(" ")).join("; "),
    unreadable: "(?",
  }),
  summary: (answer) =>
    answer.of || answer.multiple ? {} : { relative: relativeOf(answer, answer.key.flat()) },
  portable: (answer, lang) => unportable(answer) ?? portableRows(answer, answer.key ?? [], lang),
});
