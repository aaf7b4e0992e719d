// Students' own source files, from a folder or a platform's zip: whose each is, and which blank it answers.
import { basename, dirname, extname } from "pathe";
import { type Course, findExercise } from "../../course/course.ts";
import type { Student } from "../../course/roster/roster.ts";
import { typedFrom } from "../../exercise/answers/code/text.ts";
import { READERS } from "../../exercise/formats/readers.ts";
import { type Assessment, exerciseIdsOf } from "../../model/assessment.ts";
import { listed } from "../../model/counted.ts";
import { type Exercise, withIncludes } from "../../model/exercise.ts";
import { nameKey } from "../responses/role.ts";

export interface ProgramFile {
  /** The file, and the place in it. */
  source: string;
  /** The folder, zip or file that was named. */
  root: string;
  /** When the file on disk was written. */
  modified: number;
  text: string;
}

/** A file that a set asks for. */
export interface WantedFile {
  exercise: string;
  file: string;
}

export interface StudentFiles {
  id: Student["id"];
  /** Their `path` is what follows the student's name, and is no more than an ending for `ada.py`. */
  files: (ProgramFile & { path: string })[];
  /** As the platform says. */
  isLate: boolean;
  /** The id is a platform's name for the student, who may have typed another on the page. */
  isGuessed: boolean;
}

export function wantedFiles(exercises: Exercise[]): WantedFile[] {
  return exercises.flatMap((exercise) =>
    withIncludes(exercise)
      .flatMap((each) => READERS[each.format]?.programFiles?.(each) ?? [])
      .map((file) => ({ exercise: exercise.id, file })),
  );
}

export function wantedBy(course: Course, assessment: Assessment): WantedFile[] {
  return wantedFiles([...new Set(exerciseIdsOf(assessment))].map((id) => findExercise(course, id)));
}

const endingOf = (path: string) => extname(`_${basename(path)}`).toLowerCase();
const HEADERS: Record<string, string[]> = { ".c": [".h"], ".cpp": [".h", ".hpp"] };

/** Whether a file may be a part of one of these programs. Windows may have added `.txt`. */
export function mayBeProgram(wanted: WantedFile[], path: string): boolean {
  const endings = wanted
    .map(({ file }) => endingOf(file))
    .flatMap((each) => [each, ...(HEADERS[each] ?? [])]);
  return endings.includes(endingOf(path.replace(/(?<=\.\w+)\.txt$/i, "")));
}

/** Without what Windows, a browser or Canvas adds to a file's name. */
const plainName = (path: string) =>
  nameKey(basename(path))
    .replace(/(?<=\.\w+)\.txt$/, "")
    .replace(/(?: ?\(\d+\)|-\d{1,2})(?=\.\w+$)/, "");

/** The text for a blank: empty where the student has no such file, or else why a person must choose. */
export function programAmong(
  { files: all }: StudentFiles,
  { exercise, file }: WantedFile,
  wanted: WantedFile[],
): { text: string } | { why: string } {
  const isNamed = (path: string, name: string) =>
    nameKey(basename(path)) === nameKey(name) ||
    (plainName(path) === nameKey(name) &&
      !wanted.some((each) => nameKey(each.file) === nameKey(basename(path))));
  const isIn = (path: string, id: string) =>
    nameKey(path)
      .split(/\/|\.zip\//)
      .includes(nameKey(id));
  // Files that were added later replace those of the same name.
  const files = all.filter(
    (each) =>
      !all.some(
        (other) => other.root !== each.root && other.path === each.path && other.modified > each.modified,
      ),
  );
  const others = wanted.filter((each) => each.exercise !== exercise || each.file !== file);
  const free = files.filter(({ path }) => !wanted.some((each) => isNamed(path, each.file)));
  const alike = (name: string) => endingOf(plainName(name)) === endingOf(file);
  const named = files.filter(
    ({ path }) =>
      isNamed(path, file) && (isIn(path, exercise) || !others.some((each) => isIn(path, each.exercise))),
  );
  const loose = free.filter(({ path }) => alike(path));
  const placed = loose.filter(({ path }) => isIn(path, exercise));
  const [main, ...rivals] = [named, placed, loose].find((some) => some.length > 0) ?? [];
  if (!main) return { text: "" };
  const hasRival = others.some((each) => (named.length > 0 ? each.file === file : alike(each.file)));
  if (rivals.some(({ text }) => text !== main.text) || (hasRival && !isIn(main.path, exercise))) {
    const sources = listed([main, ...rivals].map(({ source }) => source));
    return {
      why: `It is not clear which file is this question's ${file}: ${sources}. Rename or remove one, or give points here.`,
    };
  }
  const beside = free.filter(
    (each) => each !== main && !rivals.includes(each) && dirname(each.path) === dirname(main.path),
  );
  const texts = Object.fromEntries(beside.map(({ path, text }) => [basename(path), text]));
  return { text: typedFrom(file, { ...texts, [file]: main.text }) };
}
