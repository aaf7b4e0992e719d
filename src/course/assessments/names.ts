// The names of a course's sets and exams, and those that they had. A draft or a broken file has them too.

import { join } from "pathe";
import * as z from "zod";
import { formerNames } from "../../exercise/formats/header.ts";
import { readFrontMatter } from "../../files/settings.ts";
import { readText } from "../../files/text.ts";
import { faultsIn } from "../../model/fault.ts";
import type { Course } from "../course.ts";
import { assessmentFiles, assessmentName } from "./files.ts";

const renaming = z.object({ formerly: formerNames.optional() });

export function formerlyIn({ fs, root }: Pick<Course, "fs" | "root">, file: string): string[] {
  try {
    return readFrontMatter(readText(fs, join(root, file), file), renaming, file).data.formerly ?? [];
  } catch (error) {
    // Whatever needs the whole file reports its faults.
    faultsIn(error);
    return [];
  }
}

/** Each name, with a way to read its `formerly`. */
export function assessmentNames(course: Pick<Course, "fs" | "root">): Map<string, () => string[]> {
  const files = [...assessmentFiles(course, "exam"), ...assessmentFiles(course, "set")];
  const formerly = (name: string) =>
    files.filter((file) => assessmentName(file) === name).flatMap((file) => formerlyIn(course, file));
  return new Map(files.map(assessmentName).map((name) => [name, () => formerly(name)]));
}
