import { join, posix } from "pathe";
import { STARTERS } from "../../exercise/formats/starters.ts";
import { titleFrom, writeMissing } from "../../files/templates.ts";
import { ID_PATTERN, type Language } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import type { Course } from "../course.ts";

export interface NewExercise {
  /** It may start with folders: `algebra/roots`. */
  name: string;
  language: Language;
  format: keyof typeof STARTERS;
}

/** Starts an exercise that already works, and gives the names of its files. */
export function addExercise(course: Course, wanted: NewExercise): string[] {
  const name = wanted.name
    .normalize("NFC")
    .replaceAll("\\", "/")
    .replace(/^exercises\/|\.md$/g, "");
  if (!name.split("/").every((step) => ID_PATTERN.test(step) && !/^(_|readme$)/i.test(step))) {
    throw new Fault(`"${wanted.name}" cannot be an exercise's name`, {
      hint: 'Use letters, digits and "-".',
    });
  }
  const others = [...course.exercises, ...course.broken];
  const files = STARTERS[wanted.format](
    { name, title: titleFrom(posix.basename(name)), language: wanted.language },
    others.map(({ id }) => id),
  );
  const taken =
    others.find(({ id }) => id.toLowerCase() === posix.basename(name).toLowerCase())?.file ??
    Object.keys(files).find((file) => course.fs.exists(join(course.root, file)));
  if (taken)
    throw new Fault("has that name already", { file: taken, hint: "Choose another. Nothing was changed." });
  return writeMissing(course.fs, course.root, files);
}
