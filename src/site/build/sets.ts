import { assessmentFiles, DRAFT, readAssessment } from "../../course/assessments/files.ts";
import type { Course } from "../../course/course.ts";
import { renderMarkdown } from "../../exercise/render/markdown.ts";
import type { Assessment } from "../../model/assessment.ts";
import { type Fault, faultsIn, within } from "../../model/fault.ts";

/** Those that can be read and shown. What is wrong with the others goes into `faults`, unless they are drafts. */
export function readSets(course: Course, faults: Fault[]): Assessment[] {
  return assessmentFiles(course, "set").flatMap((file) => {
    try {
      const set = readAssessment(course, file);
      for (const text of [set.instructions, ...set.sections.flatMap((section) => section.text ?? [])])
        within({ file }, () => renderMarkdown(text, { files: set.images }));
      return [set];
    } catch (error) {
      faults.push(...faultsIn(error).filter(({ details }) => details.kind !== DRAFT));
      return [];
    }
  });
}
