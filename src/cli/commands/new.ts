import { join } from "node:path";
import { type Command, Option } from "commander";
import type { NewExercise } from "../../course/scaffold/exercise.ts";
import { STARTERS } from "../../exercise/formats/starters.ts";
import { nodeHost } from "../../hosts/node/host.ts";
import { newExercise } from "../../jobs/exercises.ts";

export function define(command: Command): void {
  command
    .description("start an exercise")
    .argument("<name>", "its id, perhaps in a folder: algebra/roots")
    .addOption(
      new Option("--language <language>", "of its generator").choices(["python", "r"]).default("python"),
    )
    .addOption(
      new Option("--format <format>", "of its files").choices(Object.keys(STARTERS)).default("markdown"),
    )
    .action(async (name: string, { dir, ...options }: { dir: string } & Omit<NewExercise, "name">) => {
      for (const file of await newExercise(nodeHost(), { course: dir, name, ...options }))
        console.log(join(dir, file));
    });
}
