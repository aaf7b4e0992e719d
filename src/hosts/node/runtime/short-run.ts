import { setFlagsFromString } from "node:v8";

/** Up to this many runs of usual generators take less time than V8 takes to optimise their interpreter. */
const SHORT_RUN_JOBS = 1000;

let flags: string[] = [];

/** For the interpreters' processes. */
export function tunedV8Flags(): string[] {
  return flags;
}

/**
 * Optimising R costs 4 s of a core, half of it for a bytecode loop that is switched off. Unoptimised, R takes up
 * to one and a half times as long. The setting holds for the whole process, so it is for commands alone.
 */
export function tuneV8For(expectedJobs: number): void {
  if (expectedJobs > SHORT_RUN_JOBS) return;
  flags = ["--no-wasm-dynamic-tiering", "--no-wasm-tier-up", "--no-turbo-inlining"];
  setFlagsFromString(flags.join(" "));
}
