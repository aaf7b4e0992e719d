// The options that `grade` and `review` share.
import { type Command, Option } from "commander";
import type { WorkChoices } from "../marking/work/class-work.ts";
import { engineOption } from "./options.ts";
import { withRosterOptions } from "./roster.ts";

export interface WorkOptions extends WorkChoices {
  dir: string;
}

const addId = (id: string, ids: string[] = []) => [...ids, id.normalize("NFC")];

export function withWorkOptions(command: Command): Command {
  return withRosterOptions(command)
    .argument("<name>", "a set, an exam, or the link that students got")
    .option("--no-roster", "forget the roster that was given last time")
    .option("--no-late", "leave out what was handed in after the due date")
    .option("--papers <folder>", "the printing that rows without a code belong to")
    .option("--new-keys", "from now on, mark an exam against its mended exercises")
    .addOption(new Option("--printed-keys", "undo --new-keys").conflicts("newKeys"))
    .option("--void <exercise>", "from now on, leave it out of everyone's total; may be repeated", addId)
    .option("--unvoid <exercise>", "undo --void; may be repeated", addId)
    .addOption(engineOption());
}
