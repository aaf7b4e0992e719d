import { userInfo } from "node:os";
import { relative } from "node:path";
import type { Command } from "commander";
import { type Course, loadCourse } from "../../course/course.ts";
import { correctionsStamp } from "../../exam/record/corrections.ts";
import { openRecord } from "../../exam/record/record.ts";
import { disk } from "../../hosts/node/disk.ts";
import { secretPath } from "../../hosts/node/private-server.ts";
import { withDesk } from "../../marking/grading/desk.ts";
import { Journal } from "../../marking/journal/journal.ts";
import { examName } from "../../marking/papers/find.ts";
import { CLASS_LIMITS } from "../../marking/responses/limits.ts";
import { tidyName } from "../../marking/responses/role.ts";
import { serveReview } from "../../marking/review/server.ts";
import { Sitting } from "../../marking/review/sitting.ts";
import { isScansFolder, scansFolder } from "../../marking/scans/scans.ts";
import { counted } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { assignmentFor, findWork, type WorkOptions, withWorkOptions } from "../class-work.ts";
import { lastGraded } from "../last-graded.ts";
import { portOption } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options extends WorkOptions {
  port: number;
  marker?: string;
}

/** Without files, it is the exam's scans, or what was graded last. */
function workFor(course: Course, name: string, paths: string[], options: Options) {
  if (paths.length > 0) return { paths, options };
  const scans = scansFolder(openRecord(course, examName(name)));
  if (!name.startsWith("sets/") && isScansFolder(scans))
    return { paths: [relative(".", scans) || "."], options };
  const last =
    lastGraded(openRecord(course, examName(name))) ??
    lastGraded(openRecord(course, assignmentFor(course, name).name));
  if (last) {
    const late = options.late && last.choices.late !== false;
    return { paths: last.paths, options: { ...last.choices, ...options, late } };
  }
  throw new Fault(`there is no work of "${name}" to review yet`, {
    hint: `Run "psetgen scan ${name} FILE" first, or name the hand-ins: psetgen review ${name} FOLDER`,
  });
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
  const { paths, options } = workFor(course, name, files, given);
  const work = await findWork(course, name, paths, options);
  const { source, record } = work;
  record.create();
  const journal = new Journal(course.fs, record.marks);
  const settings = {
    ...options,
    course,
    exercises: source.exercises,
    journal,
    progress: progressOnStandardError(),
  };
  await withDesk(settings, async (desk) => {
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
  });
}

export function define(command: Command): void {
  withWorkOptions(command)
    .description("mark scans and essays in the browser, one question at a time")
    .argument("[files...]", "as for grade (default: out/NAME-scans, or what was graded last)")
    .option("--marker <name>", "whom the marks are saved for (default: your user name)")
    .addOption(portOption().default(4322))
    .action(run);
}
