import { type Course, loadCourse } from "../../course/course.ts";
import { ReadingMemory } from "../../course/reading-memory.ts";
import type { Host } from "../../jobs/host.ts";
import { runnerOptions } from "./course-runner.ts";
import { disk } from "./disk.ts";
import { openChecker } from "./programs/checker.ts";
import { NodeRunner, WORKERS } from "./runtime/runner.ts";
import { stampByTime } from "./watch.ts";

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

/** For a process that stays up with one course. It reads only what has changed, and its interpreters last. */
export function warmHost(): Host {
  const cold = nodeHost();
  const memory = new ReadingMemory(stampByTime);
  const runners = new Map<string, NodeRunner>();
  let loading: Promise<unknown> = Promise.resolve();
  let newest: Course;
  return {
    ...cold,
    loadCourse(folder) {
      // The memory takes one reader at a time.
      const course = loading.then(() => loadCourse(disk, folder, memory));
      loading = course.catch(() => {});
      return course;
    },
    runtime(course, { engine, cache = true } = {}) {
      newest = course;
      const name = `${engine} ${cache}`;
      const runner =
        runners.get(name) ??
        new NodeRunner({
          ...runnerOptions(course, { engine, cache }),
          // The packages follow the course as it is now.
          archivesFor: async (job) => (await runnerOptions(newest).archivesFor?.(job)) ?? [],
        });
      runners.set(name, runner);
      return { ...cold.runtime(course, { engine, cache }), runner };
    },
  };
}
