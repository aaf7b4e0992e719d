import { join } from "node:path";
import type { Command } from "commander";
import { buildSite } from "../../jobs/build.ts";
import { counted } from "../../model/counted.ts";
import type { Engine } from "../../model/exercise.ts";
import { notesOnDisclosure } from "../../site/disclosure/notes.ts";
import { baseOption, engineOption } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

export function define(command: Command): void {
  command
    .description("build the site")
    .option("--out <folder>", "where to put it (default: dist in the course)")
    .addOption(baseOption())
    .addOption(engineOption())
    .action(
      async ({ dir, out, ...options }: { dir: string; out?: string; base?: string; engine?: Engine }) => {
        const folder = out ?? join(dir, "dist");
        const { course, disclosure } = await buildSite(dir, folder, {
          ...options,
          progress: progressOnStandardError(),
        });
        console.log(`The site is in ${folder}, with ${counted(disclosure.exercises.length, "exercise")}.`);
        for (const note of [...notesOnDisclosure(disclosure), ...course.strays]) console.log(String(note));
      },
    );
}
