import type { Course } from "../course/course.ts";
import type { Printer } from "../exam/printing/printer.ts";
import type { BitmapMaker } from "../export/docx/bitmap.ts";
import type { FileSystem } from "../files/file-system.ts";
import type { Scanner } from "../marking/scans/scanner.ts";
import type { Engine } from "../model/exercise.ts";
import type { Checker } from "../runtime/programs/submission.ts";
import type { RunChoices, Runtime } from "../runtime/runtime.ts";
import type { Git } from "../site/publishing.ts";
import type { RepositoryTools } from "./init.ts";

/** The machine that jobs work on. The core gets only the part that it needs. */
export interface Host {
  fs: FileSystem;
  /** A host that stays up may remember what it read, and read only what has changed. With `cache`, any host may. */
  loadCourse(folder: string, choices?: { cache?: boolean }): Promise<Course>;
  /** The job closes it. A host that stays up may keep it warm all the same. */
  runtime(course: Course, choices?: RunChoices): Runtime;
  /** For the checks at that path, with the packages of a folder that need not be a course. The job closes it. */
  folderChecker(
    folder: string,
    checks: string,
    engine?: Engine,
  ): Promise<Checker & { close(): Promise<void> }>;
  /** The job closes this too. */
  printer(): Promise<Printer>;
  /** A page of a PDF that it printed, as a PNG of this width. Pages count from 1. */
  pagePicture?(pdf: Uint8Array, page: number, width: number): Promise<Uint8Array>;
  /** Absent where pictures cannot be converted for Word. */
  bitmapOf?: BitmapMaker;
  /** Absent where scans cannot be read. */
  scanner?: Scanner;
  /** Where results that spare work are kept for the course in this folder, if anywhere. */
  cacheFolder?(root: string): string | undefined;
  /** Of the account that it runs under. */
  userName?(): string | undefined;
  git?(): Promise<Git>;
  /** It is GitHub's machine, which has neither the course's exams and records nor the teacher's time zone. */
  isWorkflow?: boolean;
  /** Absent where there is no git. */
  repositoryTools?(): Promise<RepositoryTools>;
}
