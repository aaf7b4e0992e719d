import { isAbsolute, join } from "node:path";
import type { Command } from "commander";
import { initCourse } from "../../scaffold/course.ts";

export function define(command: Command): void {
  command
    .description("start a course, with a workflow for GitHub Pages")
    .argument("[folder]", "where to put it; files that are there stay as they are", ".")
    .action((folder: string, { dir }: { dir: string }) => {
      const place = isAbsolute(folder) ? folder : join(dir, folder);
      for (const name of initCourse(place)) console.log(join(place, name));
      console.error(`\nNext: ${place === "." ? "" : `cd "${place}", and then `}psetgen dev`);
    });
}
