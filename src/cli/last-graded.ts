// What `grade` was last given, so that `review NAME` finds the same hand-ins.

import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import * as z from "zod/mini";
import type { AssessmentRecord } from "../exam/record/record.ts";
import { readRecord } from "../files/record.ts";
import { disk } from "../hosts/node/disk.ts";
import type { WorkOptions } from "./class-work.ts";

const FILE = "last-graded.json";

const text = z.optional(z.string());
const choicesSchema = z.object({
  papers: text,
  encoding: text,
  late: z.boolean(),
  engine: z.optional(z.enum(["wasm", "native"])),
});
/** Its paths start from its own folder. */
const lastSchema = z.extend(choicesSchema, { version: z.literal(1), files: z.array(z.string()) });

export function rememberGraded(record: AssessmentRecord, paths: string[], options: WorkOptions): void {
  const { folder } = record;
  const stored = (path: string) => relative(folder, resolve(path)).replaceAll(sep, "/");
  const { papers, ...choices } = choicesSchema.parse(options);
  const places = {
    files: paths.map(stored),
    papers: papers && stored(papers),
  };
  record.write(FILE, { version: 1, ...places, ...choices });
}

export function lastGraded({
  folder,
}: AssessmentRecord): { paths: string[]; choices: Partial<WorkOptions> } | undefined {
  const file = join(folder, FILE);
  if (!existsSync(file)) return undefined;
  const {
    version: _,
    files,
    papers,
    ...choices
  } = readRecord(disk, file, lastSchema, "Remove it, and grade again.");
  const found = (path: string) => relative(".", resolve(folder, path)) || ".";
  return {
    paths: files.map(found),
    choices: { ...choices, papers: papers && found(papers) },
  };
}
