import type { Course } from "../course/course.ts";
import type { Printer } from "../exam/printing/printer.ts";
import type { FileSystem } from "../files/file-system.ts";
import type { RunChoices, Runtime } from "../runtime/runtime.ts";

/** The machine that jobs work on. The core gets only the part that it needs. */
export interface Host {
  fs: FileSystem;
  /** A host that stays up may remember what it read, and read only what has changed. */
  loadCourse(folder: string): Promise<Course>;
  /** The job closes it. A host that stays up may keep it warm all the same. */
  runtime(course: Course, choices?: RunChoices): Runtime;
  /** The job closes this too. */
  printer(): Promise<Printer>;
}
