import type { Course } from "../../course/course.ts";
import type { Sheet } from "../../course/sheet.ts";
import { readSheet, sheetFiles } from "../../course/sheet-files.ts";
import { renderMarkdown } from "../../exercise/render/markdown.ts";
import { type Fault, faultsIn, within } from "../../model/fault.ts";

/** Those that can be read and shown. What is wrong with the others goes into `faults`. */
export function readSets(course: Course, faults: Fault[]): Sheet[] {
  return sheetFiles(course, "set").flatMap((file) => {
    try {
      const set = readSheet(course, file);
      for (const text of [set.instructions, ...set.sections.flatMap((section) => section.text ?? [])])
        within({ file }, () => renderMarkdown(text, { files: set.images }));
      return [set];
    } catch (error) {
      faults.push(...faultsIn(error));
      return [];
    }
  });
}
