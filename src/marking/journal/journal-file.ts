// A marker's file: a line with the format's version, then a line of JSON for each decision.

import * as z from "zod/mini";
import type { FileSystem } from "../../files/file-system.ts";
import { readText } from "../../files/text.ts";
import { migratedDecision } from "../../migrations/marks.ts";
import { Fault } from "../../model/fault.ts";
import { CLASS_LIMITS } from "../responses/limits.ts";
import { type Change, changeSchema } from "./entry.ts";

export type Entry = Change & { marker: string };

const VERSION = 2;

const headerSchema = z.object({ psetgen: z.literal("marks"), version: z.int(), marker: z.string() });

export function headerLine(marker: string): string {
  return `${JSON.stringify({ psetgen: "marks", version: VERSION, marker })}\n`;
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export function entriesIn(fs: FileSystem, file: string): { entries: Entry[]; faults: Fault[] } {
  const lines = readText(fs, file, file, CLASS_LIMITS.marksBytes).split("\n");
  const [entries, faults]: [Entry[], Fault[]] = [[], []];
  let head: z.infer<typeof headerSchema> | undefined;
  for (const [index, line] of lines.entries()) {
    const data = parsed(line);
    // A last line that is cut off was never reported as saved.
    if (!line.trim() || (data === undefined && index === lines.length - 1)) continue;
    const header = headerSchema.safeParse(data).data;
    if (header && header.version > VERSION)
      throw new Fault("was written by a newer psetgen", { file, hint: "Update psetgen." });
    head = header ?? head;
    if (header) continue;
    if (!head) throw new Fault("is not a file of marks", { file, hint: "Move it out of the folder." });
    const change = changeSchema.safeParse(migratedDecision(data, head.version)).data;
    const hint = "The other lines count. Restore the file, or delete the line and mark that answer again.";
    if (change) entries.push({ ...change, marker: head.marker });
    else faults.push(new Fault("this line is damaged", { file, line: index + 1, hint }));
  }
  return { entries, faults };
}
