// What `grade` was last given, so that `review NAME` finds the same hand-ins.
import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import * as z from "zod/mini";
import { readRecord } from "../files/record.ts";
import type { SheetRecord } from "../records/record.ts";
import type { WorkOptions } from "./class-work.ts";

const FILE = "last-graded.json";

const text = z.optional(z.string());
const choicesSchema = z.object({
  roster: text,
  papers: text,
  idColumn: text,
  nameColumn: text,
  encoding: text,
  late: z.boolean(),
  engine: z.optional(z.enum(["wasm", "native"])),
});
/** Its paths start from its own folder. */
const lastSchema = z.extend(choicesSchema, { version: z.literal(1), files: z.array(z.string()) });

export function rememberGraded(record: SheetRecord, paths: string[], options: WorkOptions): void {
  const { folder } = record;
  const stored = (path: string) => relative(folder, resolve(path)).replaceAll(sep, "/");
  const { roster, papers, ...choices } = choicesSchema.parse(options);
  const places = {
    files: paths.map(stored),
    roster: roster && stored(roster),
    papers: papers && stored(papers),
  };
  try {
    record.write(FILE, { version: 1, ...places, ...choices });
  } catch {
    // The course may be read-only. `review` then asks for the files.
  }
}

export function lastGraded({
  folder,
}: SheetRecord): { paths: string[]; choices: Partial<WorkOptions> } | undefined {
  const file = join(folder, FILE);
  if (!existsSync(file)) return undefined;
  const {
    version: _,
    files,
    roster,
    papers,
    ...choices
  } = readRecord(file, lastSchema, "Remove it, and grade again.");
  const found = (path: string) => relative(".", resolve(folder, path)) || ".";
  return {
    paths: files.map(found),
    choices: { ...choices, roster: roster && found(roster), papers: papers && found(papers) },
  };
}
