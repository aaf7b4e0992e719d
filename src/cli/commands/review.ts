import { userInfo } from "node:os";
import type { Command } from "commander";
import { loadCourse } from "../../course/course.ts";
import { correctionsStamp } from "../../exam/record/corrections.ts";
import { disk } from "../../hosts/node/disk.ts";
import { nodeHost } from "../../hosts/node/host.ts";
import { secretPath } from "../../hosts/node/private-server.ts";
import { openTools } from "../../jobs/grade.ts";
import { Journal } from "../../marking/journal/journal.ts";
import { CLASS_LIMITS } from "../../marking/responses/limits.ts";
import { tidyName } from "../../marking/responses/role.ts";
import { serveReview } from "../../marking/review/server.ts";
import { Sitting } from "../../marking/review/sitting.ts";
import { findWork, openWork } from "../../marking/work/class-work.ts";
import { counted } from "../../model/counted.ts";
import { terminalText } from "../../model/note.ts";
import { portOption } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";
import { type WorkOptions, withWorkOptions } from "../work-options.ts";

interface Options extends WorkOptions {
  port: number;
  marker?: string;
}

function markerName(chosen: string | undefined): string {
  try {
    return tidyName(chosen ?? userInfo().username).slice(0, CLASS_LIMITS.roleCharacters) || "marker";
  } catch {
    // A container's user may have no name.
    return "marker";
  }
}

function gradeCommand(name: string, paths: string[], options: Options): string {
  const { dir, encoding, papers, engine } = options;
  const values = {
    dir: dir === "." ? undefined : dir,
  };
  const flags = [
    ...Object.entries({ ...values, encoding, papers, engine }).flatMap(([flag, value]) =>
      value ? [`--${flag}`, value] : [],
    ),
    ...(options.late ? [] : ["--no-late"]),
  ];
  const words = ["psetgen", "grade", name, ...paths, ...flags, "--return"];
  return words.map((word) => (/^[\p{L}\p{N}_./\\:-]+$/u.test(word) ? word : `"${word}"`)).join(" ");
}

async function run(name: string, files: string[], given: Options): Promise<void> {
  const course = await loadCourse(disk, given.dir);
  const work = await (files.length > 0
    ? findWork(course, name, files, given)
    : openWork(course, name, given));
  const [{ paths }, options] = [work, { ...given, ...work.choices }];
  for (const note of work.rosterNotes) console.error(terminalText(note));
  const { source, record } = work;
  record.create();
  const journal = new Journal(course.fs, record.marks);
  const settings = { ...options, exercises: source.exercises, journal };
  const desk = await openTools(nodeHost(), course, settings, { progress: progressOnStandardError() });
  try {
    const [marker, command] = [markerName(options.marker), gradeCommand(name, paths, options)];
    let stamp = correctionsStamp(record);
    const corrected = async () => {
      const now = correctionsStamp(record);
      if (now === stamp) return undefined;
      const { newKeys: _, printedKeys: _printed, void: _void, unvoid: _unvoid, ...standing } = options;
      const anew = await findWork(await loadCourse(disk, options.dir), name, paths, standing);
      stamp = now;
      return anew;
    };
    const sitting = new Sitting({ ...work, corrected, desk, journal, marker, command });
    const { piles, notes } = await sitting.overview();
    work.keep();
    stamp = correctionsStamp(record);
    const { url } = await serveReview(sitting, options.port, secretPath("review", course.root));
    for (const note of notes) console.error(note);
    const open = piles.reduce((sum, pile) => sum + pile.open, 0);
    console.log(`The review of "${source.title}" is at ${url} until you press Ctrl+C.`);
    console.log(
      `  Waiting for you: ${counted(open, "item")}. Each press is saved in ${journal.folder}, as ${marker}.`,
    );
    await new Promise(() => {});
  } finally {
    await desk.close();
  }
}

export function define(command: Command): void {
  withWorkOptions(command)
    .description("mark scans and essays in the browser, one question at a time")
    .argument("[files...]", "as for grade (default: out/NAME-scans, or what was graded last)")
    .option("--marker <name>", "whom the marks are saved for (default: your user name)")
    .addOption(portOption().default(4322))
    .action(run);
}
