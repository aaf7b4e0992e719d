import { Fault } from "../../../model/fault.ts";
import type { Runtime } from "../../../runtime/runtime.ts";
import { openChecker } from "../programs/checker.ts";
import { type Interpreters, NodeRunner, type RunnerOptions, WORKERS } from "./runner.ts";
import { SandboxRunner } from "./sandbox-runner.ts";

export function nodeRuntime(options: RunnerOptions, shared?: Interpreters): Runtime {
  const { cacheFolder, archivesFor } = options;
  const [runner, checker] = [new NodeRunner(options, shared), openChecker(options)];
  const opened: { close(): unknown }[] = [runner, checker];
  return {
    runner,
    checker,
    nativeChecker: openChecker({ engine: "native" }),
    workers: WORKERS,
    cacheFolder,
    archivesFor,
    sandbox(exercises) {
      const [runner, checker] = [new SandboxRunner(exercises, archivesFor), openChecker({ archivesFor })];
      opened.push(runner, checker);
      return { runner, checker, faults: () => (runner.failure instanceof Fault ? [runner.failure] : []) };
    },
    hostRuntimes: async (needs) => (await import("./hosted.ts")).hostRuntimes(needs, archivesFor),
    hostChecks: async (programs) => (await import("./hosted.ts")).hostChecks(programs, archivesFor),
    close: async () => void (await Promise.all(opened.map((each) => each.close()))),
  };
}
