import { isAbsolute, join } from "node:path";
import type { Command } from "commander";
import { initCourse } from "../../course/scaffold/course.ts";
import { withRunner } from "../../hosts/node/course-runner.ts";
import { listExamQuestions } from "../../site/disclosure/exam-questions.ts";

export function define(command: Command): void {
  command
    .description("start a course")
    .argument("[folder]", "where to put it; what you wrote there stays as it is", ".")
    .option("--actions", "also write a GitHub workflow, for a course that is kept in a private repository")
    .action(async (folder: string, { dir, actions }: { dir: string; actions?: boolean }) => {
      const place = isAbsolute(folder) ? folder : join(dir, folder);
      const { course, written, notes } = await initCourse(place, { actions });
      if (course) await withRunner(course, {}, (runner) => listExamQuestions(course, runner));
      for (const name of written) console.log(join(place, name));
      for (const note of notes) console.error(`\n${note}`);
      console.error(`\nNext: ${place === "." ? "" : `cd "${place}", and then `}psetgen dev`);
    });
}
