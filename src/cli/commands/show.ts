import type { Command } from "commander";
import { findExercise, loadCourse } from "../../bank/course.ts";
import { withRunner } from "../../bank/runner.ts";
import type { Engine } from "../../exercise/exercise.ts";
import { testBankJson } from "../../exercise/instance.ts";
import { randomSeed } from "../../exercise/seed.ts";
import { makeInstance, usableInstance } from "../../formats/instance.ts";
import { proofread } from "../../render/instance.ts";
import { engineOption, langOption, seedOption } from "../options.ts";

interface Options {
  dir: string;
  seed?: number;
  solution?: boolean;
  lang?: string;
  engine?: Engine;
}

export function define(command: Command): void {
  command
    .description("print one instance as TestBank's JSON")
    .argument("<id>", "the exercise")
    .addOption(seedOption())
    .option("--solution", "print its solution")
    .addOption(langOption())
    .addOption(engineOption())
    .action(async (id: string, { dir, seed, solution, lang, engine }: Options) => {
      const course = await loadCourse(dir);
      const exercise = findExercise(course, id);
      const make = seed ? makeInstance : usableInstance;
      const instance = await withRunner(course, { engine, cache: seed !== undefined }, (runner) =>
        make(exercise, { seed: seed ?? randomSeed(), lang: lang ?? course.settings.language, runner }),
      );
      proofread(instance);
      console.log(JSON.stringify(testBankJson(instance, solution ? "solution" : "exercise"), null, 2));
    });
}
