import type { Engine } from "../../../model/exercise.ts";
import type { ArchivesFor } from "../../../runtime/job.ts";
import type { Checker } from "../../../runtime/programs/submission.ts";
import type { ChromiumChecker } from "./chromium.ts";

export interface CheckerOptions {
  engine?: Engine;
  archivesFor?: ArchivesFor;
}

/** Costs nothing until the first submission. Only `native` runs a program outside a browser. */
export function openChecker({ engine, archivesFor }: CheckerOptions): Checker & { close(): Promise<void> } {
  let chromium: Promise<ChromiumChecker> | undefined;
  return {
    async check(submission, onProgress) {
      if (engine === "native")
        return (await import("./native.ts")).nativeChecker.check(submission, onProgress);
      chromium ??= import("./chromium.ts").then((module) => new module.ChromiumChecker(archivesFor));
      return (await chromium).check(submission, onProgress);
    },
    close: async () => (await chromium)?.close(),
  };
}
