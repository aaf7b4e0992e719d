import type { Command } from "commander";
import { faultsOf, loadCourse } from "../../course/course.ts";
import { parseTagQuery } from "../../course/tag-query.ts";
import { disk } from "../../hosts/node/disk.ts";
import { Faults } from "../../model/fault.ts";

export function define(command: Command): void {
  command
    .description("list the exercises")
    .argument("[query...]", 'a tag query, such as "probability AND NOT simulate"')
    .option("--json", "print JSON")
    .action(async (words: string[], options: { dir: string; json?: boolean }) => {
      const query = parseTagQuery(words.join(" "));
      const course = await loadCourse(disk, options.dir);
      const rows = course.exercises
        .filter(({ tags }) => query.matches(tags))
        .map(({ id, title, tags, format, language }) => ({ id, title, tags, format, language }));
      const width = (field: "id" | "title") =>
        rows.reduce((most, row) => Math.max(most, row[field].length), 0);
      const [idWidth, titleWidth] = [width("id"), Math.min(50, width("title"))];
      const lines = rows.map(({ id, title, tags }) =>
        `${id.padEnd(idWidth)}  ${title.padEnd(titleWidth)}  ${tags.join(", ")}`.trimEnd(),
      );
      if (options.json) console.log(JSON.stringify(rows, null, 2));
      else if (rows.length > 0) console.log(lines.join("\n"));
      for (const stray of course.strays) console.error(String(stray));
      if (course.broken.length > 0) throw new Faults(faultsOf(course));
    });
}
