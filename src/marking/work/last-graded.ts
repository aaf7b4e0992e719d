// The files that were last named for grading, so that the same work can be opened without them.
import { relative, resolve } from "pathe";
import * as z from "zod/mini";
import type { AssessmentRecord } from "../../exam/record/record.ts";

export const LAST_GRADED = "last-graded.json";

const text = z.optional(z.string());
const choicesSchema = z.object({
  papers: text,
  encoding: text,
  late: z._default(z.boolean(), true),
  engine: z.optional(z.enum(["wasm", "native"])),
});
/** Its paths start from its own folder. */
const lastSchema = z.extend(choicesSchema, { version: z.literal(1), files: z.array(z.string()) });

type Choices = z.input<typeof choicesSchema>;

export function rememberGraded(record: AssessmentRecord, paths: string[], given: Choices): void {
  const stored = (path: string) => relative(record.folder, resolve(path));
  const { papers, ...choices } = choicesSchema.parse(given);
  const places = { files: paths.map(stored), papers: papers && stored(papers) };
  record.write(LAST_GRADED, { version: 1, ...places, ...choices });
}

export function lastGraded(record: AssessmentRecord): { paths: string[]; choices: Choices } | undefined {
  const last = record.read(LAST_GRADED, lastSchema, "Remove it, and grade again.");
  if (!last) return undefined;
  const { version: _, files, papers, ...choices } = last;
  const found = (path: string) => relative(".", resolve(record.folder, path)) || ".";
  return { paths: files.map(found), choices: { ...choices, papers: papers && found(papers) } };
}
