// The options that `exam` and `grade` share.

import type { Command } from "commander";
import { type RosterChoices, readRoster } from "../course/roster/roster.ts";
import { disk } from "../hosts/node/disk.ts";
import { terminalText } from "../model/note.ts";

export interface RosterOptions extends RosterChoices {
  roster?: string;
}

export function withRosterOptions(command: Command): Command {
  return command
    .option("--roster <file>", "the students, as CSV, TSV or .xlsx")
    .option("--id-column <heading>", "the roster's column of ids")
    .option("--name-column <heading>", "the roster's column of names")
    .option("--encoding <name>", "of tables that are not in Unicode (default: windows-1252)");
}

/** The students of `--roster`, if it is given. What is worth knowing about the file goes to standard error. */
export async function studentsFrom(options: RosterOptions) {
  if (!options.roster) return undefined;
  const { students, notes } = await readRoster(disk, options.roster, options);
  for (const note of notes) console.error(terminalText(note));
  return students;
}
