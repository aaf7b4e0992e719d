// The public API. docs/commands.md describes it.
export type { Marks } from "./exercise/answers/mark-instance.ts";
export {
  type BuildRequest,
  type BuildResult,
  build,
  planSite,
  type SiteRequest,
  zipSite,
} from "./jobs/build.ts";
export { type OpenCourse, openCourse } from "./jobs/open-course.ts";
export { type PublishRequest, type PublishResult, publish } from "./jobs/publish.ts";
export { type RunChecksRequest, runChecks } from "./jobs/run-checks.ts";
export type { Answer } from "./model/answer.ts";
export type { Exercise } from "./model/exercise.ts";
export { Fault, Faults } from "./model/fault.ts";
export type { Instance } from "./model/instance.ts";
export type { Verdict } from "./model/verdict.ts";
export type { CheckResult } from "./runtime/programs/result.ts";
export type { SiteSummary } from "./site/disclosure/summary.ts";
