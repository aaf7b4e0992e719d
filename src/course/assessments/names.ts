// The names of a course's sets and exams, and those that they had. A draft or a broken file has them too.

import { join } from "pathe";
import * as z from "zod";
import { formerNames } from "../../exercise/formats/header.ts";
import { readFrontMatter } from "../../files/settings.ts";
import { readText } from "../../files/text.ts";
import { disk } from "../../hosts/node/disk.ts";
import { faultsIn } from "../../model/fault.ts";
import { assessmentFiles, assessmentName } from "./files.ts";

const renaming = z.object({ formerly: formerNames.optional() });

export function formerlyIn(root: string, file: string): string[] {
  try {
    return readFrontMatter(readText(disk, join(root, file), file), renaming, file).data.formerly ?? [];
  } catch (error) {
    // Whatever needs the whole file reports its faults.
    faultsIn(error);
    return [];
  }
}

/** Each name, with a way to read its `formerly`. */
export function assessmentNames(root: string): Map<string, () => string[]> {
  const files = [...assessmentFiles({ root }, "exam"), ...assessmentFiles({ root }, "set")];
  const formerly = (name: string) =>
    files.filter((file) => assessmentName(file) === name).flatMap((file) => formerlyIn(root, file));
  return new Map(files.map(assessmentName).map((name) => [name, () => formerly(name)]));
}
