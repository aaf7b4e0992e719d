// The headless page of `node/chromium.ts`.
import { Fault, type FaultDetails, messageOf } from "../../../model/fault.ts";
import type { Wording } from "../../../wording/wording.ts";
import type { CheckHosting } from "../hosting.ts";
import type { CheckResult } from "../result.ts";
import type { OnProgress, Submission } from "../submission.ts";
import { BrowserChecker } from "./checker.ts";

export type PageReply = { results: CheckResult[] } | { message: string; details: FaultDetails };

export interface ChecksPage {
  /** JSON crosses into the page much faster than objects do. */
  check(call: string): Promise<PageReply>;
  onProgress: OnProgress;
}

const page = globalThis as unknown as ChecksPage;
let checker: BrowserChecker | undefined;

page.check = (call) => {
  const [hosting, submission, wording, next]: [CheckHosting, Submission, Wording, Submission | null] =
    JSON.parse(call);
  Object.assign(globalThis, { wording });
  checker ??= new BrowserChecker(location.href, hosting);
  return checker.check(submission, page.onProgress, undefined, next ?? undefined).then(
    (results) => ({ results }),
    (error) => ({ message: messageOf(error), details: error instanceof Fault ? error.details : {} }),
  );
};
