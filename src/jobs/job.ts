// What all jobs share. A job is `name(host, request, control)`. It prints nothing, and gives back data.

import { withOwnWording } from "#wording";
import type { Course } from "../course/course.ts";
import type { Progress } from "../model/progress.ts";
import type { RunChoices, Runtime } from "../runtime/runtime.ts";
import type { Host } from "./host.ts";

export interface CourseRequest {
  /** The course's folder. */
  course: string;
}

export interface Control {
  progress?: Progress;
  /** A job that is cancelled rejects with the signal's reason, and leaves its output as it was. */
  signal?: AbortSignal;
}

/** Every step that reports progress is also a place to stop. */
export function progressOf({ progress, signal }: Control): Progress {
  return (...state) => {
    signal?.throwIfAborted();
    progress?.(...state);
  };
}

/** Reads the course, and lets `work` speak in the course's own words. */
export async function withCourse<T>(
  host: Host,
  request: CourseRequest,
  work: (course: Course) => T | Promise<T>,
): Promise<T> {
  const course = await host.loadCourse(request.course);
  return withOwnWording(course.wording, () => work(course));
}

/** Lends `work` a runtime that takes no more code once the signal has come. */
export async function withRuntime<T>(
  host: Host,
  course: Course,
  { signal, ...choices }: RunChoices & Pick<Control, "signal">,
  work: (runtime: Runtime) => Promise<T>,
): Promise<T> {
  const runtime = host.runtime(course, choices);
  const { nativeChecker } = runtime;
  const cancellable =
    <Args extends unknown[], R>(start: (...args: Args) => Promise<R>) =>
    async (...args: Args): Promise<R> => {
      signal?.throwIfAborted();
      return start(...args);
    };
  const stopping = <Means extends Pick<Runtime, "runner" | "checker">>(means: Means): Means => {
    const { runner, checker } = means;
    return {
      ...means,
      runner: {
        run: cancellable(runner.run.bind(runner)),
        draw: runner.draw && cancellable(runner.draw.bind(runner)),
      },
      checker: { ...checker, check: cancellable(checker.check.bind(checker)) },
    };
  };
  try {
    const result = await work({
      ...stopping(runtime),
      nativeChecker: nativeChecker && { check: cancellable(nativeChecker.check) },
      sandbox: (exercises) => stopping(runtime.sandbox(exercises)),
    });
    // Marking turns any failure into "not checked", so it may have swallowed the signal.
    signal?.throwIfAborted();
    return result;
  } finally {
    await runtime.close();
  }
}
