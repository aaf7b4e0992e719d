import { userInfo } from "node:os";
import { loadCourse } from "../../course/course.ts";
import { ExerciseCache } from "../../course/exercise-cache.ts";
import type { Host } from "../../jobs/host.ts";
import { loadCachedCourse } from "./cached-course.ts";
import { cacheFolderOf, runnerOptions } from "./course-runner.ts";
import { disk } from "./disk.ts";
import { Interpreters } from "./runtime/runner.ts";
import { nodeRuntime } from "./runtime/runtime.ts";
import { tuneV8For } from "./runtime/short-run.ts";
import { nodeScanner } from "./scanner/scanner.ts";
import { stampByTime } from "./watch.ts";

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return undefined;
  }
}

const printingBrowser = async () => new (await import("./printing/printer.ts")).PrintingBrowser();

/** This machine: its disk, its processes and its Chromium. With `isCommand`, the process is tuned for its one job. */
export function nodeHost({ isCommand = false } = {}): Host {
  return {
    fs: disk,
    scanner: nodeScanner,
    folderChecker: async (...place) => (await import("./programs/folder-checker.ts")).folderChecker(...place),
    printer: async () => (await printingBrowser()).printer(),
    pagePicture: async (...asked) => (await import("./page-picture.ts")).pagePicture(...asked),
    bitmapOf: async (picture) => (await import("./bitmap.ts")).bitmapOf(picture),
    loadCourse: (folder, { cache } = {}) => (cache ? loadCachedCourse(folder) : loadCourse(disk, folder)),
    cacheFolder: (root) => cacheFolderOf({ root }),
    userName,
    git: async () => (await import("./git/git.ts")).openGit(isCommand),
    repositoryTools: () => import("./repository.ts"),
    isWorkflow: Boolean(process.env.GITHUB_ACTIONS),
    runtime(course, choices = {}) {
      if (isCommand) tuneV8For(choices.expectedJobs);
      return nodeRuntime(runnerOptions(course, choices));
    },
  };
}

/** For a process that stays up with one course. It reads only what has changed, and its interpreters and printing browser last. */
export function warmHost(interpreters = new Interpreters()): Host {
  const cold = nodeHost();
  const memory = new ExerciseCache(stampByTime);
  let loading: Promise<unknown> = Promise.resolve();
  let browser: ReturnType<typeof printingBrowser> | undefined;
  return {
    ...cold,
    async printer() {
      browser ??= printingBrowser();
      return (await browser).printer({ isKept: true });
    },
    loadCourse(folder) {
      // The memory takes one reader at a time.
      const course = loading.then(() => loadCourse(disk, folder, memory));
      loading = course.catch(() => {});
      return course;
    },
    runtime: (course, choices) =>
      nodeRuntime(runnerOptions(course, choices), choices?.isApart ? undefined : interpreters),
  };
}
