// The public API. docs/commands.md describes it.
export type { Marks } from "./bank/marking.ts";
export { type OpenCourse, openCourse } from "./bank/open-course.ts";
export type { Answer } from "./exercise/answer.ts";
export type { Exercise } from "./exercise/exercise.ts";
export { Fault, Faults } from "./exercise/fault.ts";
export type { Instance } from "./exercise/instance.ts";
export type { Verdict } from "./exercise/verdict.ts";
