import type { Command } from "commander";
import { assessmentFiles } from "../../course/assessments/files.ts";
import { listed } from "../../exam/notes.ts";
import { type Publication, type PublishOptions, publishSite } from "../../jobs/publish.ts";
import { counted } from "../../model/counted.ts";
import { notesOnDisclosure } from "../../site/disclosure/notes.ts";
import { baseOption, engineOption } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

function contents({ course, sets, disclosure }: Publication): string[] {
  const named = (noun: string, names: string[]) =>
    names.length > 0 ? [`  ${counted(names.length, noun)}: ${listed(names)}`] : [];
  const exams = counted(assessmentFiles(course, "exam").length, "exam");
  const unseen = course.exercises.filter(({ visibility }) => visibility === "private");
  const [exerciseIds, setNames] = [disclosure.exercises.map(({ id }) => id), sets.map(({ name }) => name)];
  return [
    "Public, for anyone to read:",
    ...named("exercise", exerciseIds),
    ...named("set", setNames),
    `Not public: ${exams}, ${counted(unseen.length, "private exercise")}, and all rosters, scans and marks.`,
    ...notesOnDisclosure(disclosure),
  ];
}

function outcome({ remote, branch, url, isFirst, hasChanged }: Publication, dryRun?: boolean): string[] {
  const place = `the branch ${branch} of ${remote}`;
  const address = url ? [`The site's address is ${url}`] : [];
  if (dryRun) return [`Nothing was pushed. Without --dry-run, this goes to ${place}.`, ...address];
  if (!hasChanged) return [`Nothing has changed: ${place} has this site already.`, ...address];
  const firstTime = `  It takes a minute or two. If it does not appear, choose ${branch} under Settings > Pages on GitHub.`;
  return [`Published to ${place}.`, ...address, ...(url && isFirst ? [firstTime] : [])];
}

export function define(command: Command): void {
  command
    .description("build the site, and push it alone to a git repository")
    .argument("[remote]", "the repository's address (default: the one of last time)")
    .option("--branch <name>", "the branch for the site (default: that of last time, or gh-pages)")
    .option("--dry-run", "say what would become public, and push nothing")
    .addOption(baseOption())
    .addOption(engineOption())
    .action(async (remote: string | undefined, { dir, ...options }: PublishOptions & { dir: string }) => {
      const result = await publishSite(dir, { ...options, remote, progress: progressOnStandardError() });
      console.log([...contents(result), "", ...outcome(result, options.dryRun)].join("\n"));
    });
}
