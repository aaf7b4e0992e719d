import { loadCourse } from "../../course/course.ts";
import type { FileSystem } from "../../files/file-system.ts";
import type { Host } from "../../jobs/host.ts";
import { runnerOptions } from "./course-runner.ts";
import { nodeHost } from "./host.ts";
import type { Interpreters } from "./runtime/runner.ts";
import { nodeRuntime } from "./runtime/runtime.ts";
import { type TemporaryFolder, temporaryFolder } from "./temporary-folder.ts";

let packageFolder: TemporaryFolder | undefined;

/** This machine's interpreters and printer, for files that are not on its disk. `shared` ones outlast each job. */
export function memoryHost(fs: FileSystem, shared?: Interpreters): Host {
  const { printer, folderChecker } = nodeHost();
  return {
    fs,
    printer,
    folderChecker,
    loadCourse: (folder) => loadCourse(fs, folder),
    runtime(course, choices) {
      // Interpreters read packages from the disk.
      packageFolder ??= temporaryFolder();
      const options = runnerOptions({ ...course, root: packageFolder.path }, { ...choices, cache: false });
      return nodeRuntime(options, shared);
    },
  };
}
