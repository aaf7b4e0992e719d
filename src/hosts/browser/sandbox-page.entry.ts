// The headless page of `sandbox-runner.ts`.

import type { Hosting } from "../../runtime/hosting.ts";
import type { Job } from "../../runtime/job.ts";
import { BrowserRunner } from "./runner.ts";

export interface SandboxPage {
  /** Takes and gives JSON. */
  run(call: string): Promise<string>;
}

let runner: BrowserRunner | undefined;

(globalThis as unknown as SandboxPage).run = async (call) => {
  const [hosting, job]: [Hosting, Job] = JSON.parse(call);
  runner ??= new BrowserRunner({ root: location.href, hosting });
  return JSON.stringify(await runner.run(job));
};
