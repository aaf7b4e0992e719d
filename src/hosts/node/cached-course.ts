// Spares a command reading the exercises that have not changed since the last one.
import { join, resolve } from "pathe";
import { type Course, loadCourse } from "../../course/course.ts";
import { ReadingMemory, type Remembered, stampByContent } from "../../course/reading-memory.ts";
import { readKept, writeKept } from "../../files/kept.ts";
import { cacheFolderOf } from "./course-runner.ts";
import { disk } from "./disk.ts";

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

export async function loadCachedCourse(folder: string): Promise<Course> {
  const root = resolve(folder);
  const cache = cacheFolderOf({ root });
  if (!cache) return loadCourse(disk, root);
  const path = join(cache, "readings.json");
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
