// content/gradebook.yaml: how sets and exams add up to the term's total.
import { join } from "pathe";
import * as z from "zod";
import { mapping, readSettings, whole, words } from "../files/settings.ts";
import { readText } from "../files/text.ts";
import type { Course } from "./course.ts";
import { gradeBoundaries } from "./grade-settings.ts";

export const GRADEBOOK_FILE = "content/gradebook.yaml";
export const MOST_DROPPED = 100;
const WEIGHT = "must be a number, such as 40 or 40%";

const weight = z
  .string({ error: WEIGHT })
  .regex(/^\d{1,6}([.,]\d+)?\s?%?$/, WEIGHT)
  .transform((text) => Number.parseFloat(text.replace(",", ".")));

export const gradebookSettings = mapping({
  groups: z
    .record(z.string(), mapping({ weight, of: words.optional(), drop: whole(0, MOST_DROPPED).optional() }))
    .optional(),
  excused: z.record(z.string(), words).optional(),
  grades: gradeBoundaries.optional(),
});

export type GradebookSettings = z.infer<typeof gradebookSettings>;

/** The file need not exist. */
export function readGradebookSettings({ fs, root }: Pick<Course, "fs" | "root">) {
  const file = [GRADEBOOK_FILE, "content/gradebook.yml"].find((name) => fs.exists(join(root, name)));
  const text = file ? readText(fs, join(root, file), file) : "";
  return {
    ...readSettings(text, gradebookSettings, file ?? GRADEBOOK_FILE),
    file: file ?? GRADEBOOK_FILE,
    text,
  };
}
