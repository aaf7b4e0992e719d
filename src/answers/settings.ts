// One entry under `answers:` in an exercise's front matter.
import * as z from "zod";
import { suggest } from "../exercise/suggestion.ts";
import { decimal, flag, mapping, oneOf, whole, words } from "../files/settings.ts";
import { codeSettings } from "./code-settings.ts";

const texts = z.array(z.string());
const textMap = z.record(z.string(), z.string());
const VARIABLE_NAME = /^[\p{L}_.][\p{L}\p{N}_.]*$/u;
const name = z.string().regex(VARIABLE_NAME, {
  error: 'must be a name from the generator\nFor a constant key, use "value".',
});

const common = {
  points: decimal.refine((points) => points >= 0 && points <= 1e6, "must be from 0 to 1000000").default(1),
  label: z.string().optional(),
  check: name.optional(),
  space: z
    .string()
    .regex(/^(0|\d+(\.\d+)?(mm|cm|in|pt|em))$/, "must be a length, such as 4cm")
    .optional(),
};

function keyed<Constant extends z.ZodType>(constant: Constant) {
  return { ...common, key: name.optional(), value: constant.optional(), feedback: textMap.optional() };
}

const TOLERANCE = "must be a number such as 0.01, or a percentage such as 1%";
const precision = {
  tolerance: z
    .string({ error: TOLERANCE })
    .regex(/^(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?\s*%?$/, TOLERANCE)
    .optional(),
  decimals: whole(-15, 30).optional(),
  figures: whole(1, 30).optional(),
};

const optionText = { label: z.string().optional(), feedback: z.string().optional() };
const options = {
  options: z.union([
    z.array(z.union([z.string(), mapping({ value: z.string(), ...optionText })])),
    z.string().regex(VARIABLE_NAME, "must be a [list, like, this], or a variable's name"),
  ]),
  shuffle: flag.default(true),
  last: z.union([texts, z.string().transform((text) => [text])]).default([]),
  decimals: whole(0, 30).optional(),
};

const textOrTexts = z.union([z.string(), texts]);
/** `true` stands for all variables. */
const someVariables = words.default([]);

function entry<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return mapping({ type: z.literal(type), ...shape });
}

const entries = [
  entry("number", { ...keyed(z.string()), ...precision }),
  entry("quantity", { ...keyed(z.string()), ...precision, unit: z.string(), difference: flag.optional() }),
  entry("expression", {
    ...keyed(z.string()),
    variables: words.default([]),
    positive: someVariables,
    integers: someVariables,
    form: oneOf(["expanded", "factored", "lowest-terms"]).optional(),
    constant: flag.default(false),
  }),
  entry("text", { ...keyed(textOrTexts), case: flag.default(false), pattern: z.string().optional() }),
  entry("choice", { ...keyed(z.string()), ...options }),
  entry("choices", { ...keyed(textOrTexts), ...options }),
  entry("list", { ...keyed(textOrTexts), ...precision, ordered: flag.default(true) }),
  entry("matrix", { ...keyed(z.union([z.string(), z.array(textOrTexts)])), ...precision }),
  entry("essay", { ...common, lines: whole(1, 200).default(6) }),
  entry("code", { points: common.points, label: common.label, space: common.space, ...codeSettings }),
] as const;

function typeMessage(input: unknown): string {
  const types = entries.map(({ shape }) => shape.type.value);
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    return "must be lines of key: value\nWrite it like { type: number, decimals: 2 }.";
  }
  if (!("type" in input)) return `is missing\nKnown: ${types.join(", ")}.`;
  return `cannot be "${input.type}".\n${suggest(String(input.type), types)}`;
}

export const answerSettings = z
  .discriminatedUnion("type", entries, { error: ({ input }) => typeMessage(input) })
  .refine((settings) => !("key" in settings && "value" in settings), {
    error: 'has both "key" and "value"\nKeep "key" for a variable, or "value" for a constant.',
  });

/** What a translation may say about an answer. Options go by position, or by value. */
export const answerTranslation = mapping({
  label: z.string().optional(),
  options: z
    .union([
      z.array(z.union([z.string(), mapping({ value: z.string().optional(), ...optionText })])),
      z.record(z.string(), z.union([z.string(), mapping(optionText)])),
    ])
    .optional(),
  feedback: textMap.optional(),
});

export type AnswerSettings = z.output<typeof answerSettings>;
export type SettingsOf<Type extends AnswerSettings["type"]> = Extract<AnswerSettings, { type: Type }>;
export type AnswerTranslation = z.output<typeof answerTranslation>;
