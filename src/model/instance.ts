import * as z from "zod/mini";
import type { Answer } from "./answer.ts";
import { MAX_SEED } from "./seeds/seed.ts";

/** Markdown with every value filled in, and the line of the source file where it starts. */
const passage = z.object({ text: z.string(), line: z.optional(z.int()) });
const help = { hints: z.array(passage), solution: z.optional(passage) };
const part = z.object({
  question: passage,
  ...help,
  /** It is (i), (ii), … of the last part that is none. That part is its stem. */
  isSubpart: z.optional(z.boolean()),
  /** What it earns, if it has no blank and its heading says so. */
  points: z.optional(z.number()),
});
const variables = z.record(z.string(), z.unknown());

export const instanceSchema = z.object({
  version: z.literal(1),
  id: z.string(),
  seed: z.int().check(z.minimum(1), z.maximum(MAX_SEED)),
  /** The language asked for. It decides how `12,000` is read, and the wording of feedback. */
  lang: z.string(),
  /** The file that the text came from, for error messages. */
  file: z.string(),
  context: passage,
  parts: z.array(part),
  ...help,
  /** In the order of their blanks. Their types validate them. */
  answers: z.array(z.custom<Answer>()),
  files: z.record(z.string(), z.string()),
  /** The instance in TestBank's two JSON shapes, without `id` and `seed`. */
  json: z.object({
    exercise: z.object({ context: z.string(), questions: z.array(z.string()), random: variables }),
    solution: z.object({ solutions: z.unknown(), random: variables }),
  }),
});

/** An exercise with its numbers drawn. Pages, papers and keys are all made from this one record. */
export type Instance = z.infer<typeof instanceSchema>;
export type Passage = z.infer<typeof passage>;
export type Part = Instance["parts"][number];

export function testBankJson(instance: Instance, section: "exercise" | "solution"): object {
  return { id: instance.id, seed: instance.seed, ...instance.json[section] };
}
