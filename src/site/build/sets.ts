import type { Course } from "../../bank/course.ts";
import type { Sheet } from "../../bank/sheet.ts";
import { readSheet, sheetFiles } from "../../bank/sheet-files.ts";
import { type Fault, faultsIn, within } from "../../exercise/fault.ts";
import { renderMarkdown } from "../../render/markdown.ts";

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
