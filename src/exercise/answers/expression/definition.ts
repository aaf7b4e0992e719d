import * as z from "zod/mini";
import type { Value } from "../../../model/value.ts";
import { answerWords } from "../../../wording/topics.ts";
import { mathsLine } from "../blanks/page.ts";
import { line } from "../blanks/paper.ts";
import { defineType } from "../contract/definition.ts";
import { keyedFields, keyedVariables, keyValue } from "../contract/keyed.ts";
import { names, optionalFlag, recordOf } from "../contract/record.ts";
import { expressionKey } from "../keys.ts";
import { infiniteKey, isInfinite, shownInfinity } from "../number/infinity.ts";
import { askAboutCapitals, EXPRESSION_SIGNS, symbolsIn, variableSettings } from "./settings.ts";
import { namesFor, parseKey } from "./syntax/key-tree.ts";
import { shownTree } from "./syntax/shown.ts";

const FORMS = ["expanded", "factored", "lowest-terms"] as const;

const record = recordOf("expression", z.string(), {
  variables: names,
  /** The whole names in a key that SymPy or R printed. `completeAnswer` turns them into `variables`. */
  symbols: z.optional(names),
  positive: names,
  integers: names,
  form: z.optional(z.enum(FORMS)),
  constant: z.boolean(),
  infinite: optionalFlag,
});

declare module "../../../model/answer.ts" {
  interface AnswerRecords {
    expression: z.infer<typeof record>;
  }
}

export const expression = defineType(record, {
  settings: (kit) => ({
    ...kit.keyed(kit.text),
    follow: kit.follow,
    ...variableSettings(kit),
    form: kit.oneOf(FORMS).optional(),
    constant: kit.flag.default(false),
    infinite: kit.flag.optional(),
  }),
  variables: keyedVariables,
  build(name, settings, context) {
    const { variables, positive, integers, form, constant } = settings;
    const infinite = settings.infinite || undefined;
    const toKey = (value: Value) => (infinite && infiniteKey(value)) || expressionKey(value);
    const keyed = keyedFields(name, settings, context, { toKey, takesWords: true });
    const value = keyValue(name, settings, context);
    askAboutCapitals(name, value, [...variables, ...positive, ...integers], context);
    return { ...keyed, variables, symbols: symbolsIn(value), positive, integers, form, constant, infinite };
  },
  wants: ({ variables, form, infinite }, lang) => [
    variables.length > 0 && answerWords(lang)("inTermsOf", { names: variables.join(", ") }),
    form && answerWords(lang)(form),
    infinite && answerWords(lang)("mayBeInfinite"),
  ],
  tidied: (answer) =>
    answer.infinite && isInfinite(answer.key)
      ? shownInfinity(answer.key)
      : shownTree(parseKey(answer.key, namesFor(answer)), namesFor(answer)),
  page: {
    size: "long",
    control: (answer, place) => mathsLine(answer, place, EXPRESSION_SIGNS + (answer.infinite ? " ∞" : "")),
  },
  paper: { blank: line("long"), space: 20 },
  sealed: ({ variables, infinite }) => ({ variables, infinite, positive: [], integers: [] }),
  samples: ({ key, shown, variables }) => ({
    wrong: `(${isInfinite(key) ? 0 : (shown?.text ?? 0)})*7 + pi*${variables[0] ?? "x"}`,
    unreadable: "(?",
  }),
  portable: () => ({ kind: "unmarkable", reason: "it is an expression, which has many right spellings" }),
});
