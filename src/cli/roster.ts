// The options that `exam` and `grade` share.

import type { Command } from "commander";

export function withRosterOptions(command: Command): Command {
  return command
    .option("--roster <file>", "the students, as CSV, TSV or .xlsx")
    .option("--id-column <heading>", "the roster's column of ids")
    .option("--name-column <heading>", "the roster's column of names")
    .option("--encoding <name>", "of tables that are not in Unicode (default: windows-1252)");
}
