import { loadCourse } from "../../course/course.ts";
import type { Host } from "../../jobs/host.ts";
import { runnerOptions } from "./course-runner.ts";
import { disk } from "./disk.ts";
import { openChecker } from "./programs/checker.ts";
import { NodeRunner, WORKERS } from "./runtime/runner.ts";

/** This machine: its disk, its processes and its Chromium. */
export function nodeHost(): Host {
  return {
    fs: disk,
    loadCourse: (folder) => loadCourse(disk, folder),
    runtime(course, { expectedJobs, ...choices } = {}) {
      const options = runnerOptions(course, choices);
      const [runner, checker] = [new NodeRunner({ ...options, expectedJobs }), openChecker(options)];
      const close = async () => {
        runner.close();
        await checker.close();
      };
      return { ...options, runner, checker, workers: WORKERS, close };
    },
  };
}
