import { join, resolve } from "pathe";
import { type Course, checkCourseFolder, loadCourse } from "../course/course.ts";
import { ReadingMemory, type Remembered, stampByContent } from "../course/reading-memory.ts";
import { readKept, writeKept } from "../files/kept.ts";
import { OutputFolder } from "../files/output-folder.ts";
import { cacheFolderOf, withRunner } from "../hosts/node/course-runner.ts";
import { disk } from "../hosts/node/disk.ts";
import type { Assessment } from "../model/assessment.ts";
import { Faults } from "../model/fault.ts";
import { type BuildRecord, IncrementalBuild } from "../site/build/incremental.ts";
import { type SiteOptions, writeSite } from "../site/build/site.ts";
import type { Disclosure } from "../site/disclosure/disclosure.ts";

/** A longer reading is mostly attached files, which are as quickly read again. */
const MOST_KEPT_CHARACTERS = 50_000;

/** JSON would turn an infinite key into null. */
function isWorthKeeping({ reading }: Remembered["readings"][string]): boolean {
  let isExact = true;
  const size = JSON.stringify(reading, (_, value) => {
    isExact &&= typeof value !== "number" || (Number.isFinite(value) && !Object.is(value, -0));
    return value;
  }).length;
  return isExact && size < MOST_KEPT_CHARACTERS;
}

async function loadRemembering(root: string, path: string): Promise<Course> {
  const earlier = readKept<Remembered>(disk, path);
  const known = new Set(Object.values(earlier?.readings ?? {}));
  const memory = new ReadingMemory(stampByContent, earlier);
  const course = await loadCourse(disk, root, memory);
  const { shared, readings } = memory.remembered;
  const worthy = Object.entries(readings).filter(([, entry]) => known.has(entry) || isWorthKeeping(entry));
  if (worthy.some(([, entry]) => !known.has(entry)))
    writeKept(disk, path, { shared, readings: Object.fromEntries(worthy) });
  return course;
}

export interface BuiltSite {
  course: Course;
  sets: Assessment[];
  disclosure: Disclosure;
  /** Those that the build wrote or kept, from the site's root. */
  files: string[];
}

/** Builds the site into `folder`, which stays as it was unless all went well. */
export async function buildSite(
  courseFolder: string,
  folder: string,
  options: Omit<SiteOptions, "runner"> = {},
): Promise<BuiltSite> {
  const root = resolve(courseFolder);
  checkCourseFolder(disk, root);
  const cache = cacheFolderOf({ root });
  const course = await (cache ? loadRemembering(root, join(cache, "readings.json")) : loadCourse(disk, root));
  const output = new OutputFolder(disk, folder, "site");
  const recordFile = cache && join(cache, "site.json");
  const incremental = new IncrementalBuild(
    output,
    recordFile ? readKept<BuildRecord>(disk, recordFile) : undefined,
  );
  try {
    const { faults, ...contents } = await withRunner(course, options, (runner) =>
      writeSite(course, incremental, { ...options, runner }),
    );
    if (faults.length > 0) throw new Faults(faults);
    const record = incremental.close();
    const { files } = output;
    output.commit();
    if (recordFile && incremental.hasChanged) writeKept(disk, recordFile, record);
    return { course, files, ...contents };
  } finally {
    output.discard();
  }
}
