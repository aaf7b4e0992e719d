// A machine is a worker with one interpreter, which starts each run with the same memory and an empty disk.
import type { Files, Language } from "../../../model/exercise.ts";

export const WORK_FOLDER = "/work/student";
export const CHECKS_FOLDER = "/work/checks";

export interface Setup {
  language: Language;
  /** The folder of Pyodide's or webR's files. */
  url: string;
  /** The memory of a Python that has started and run nothing. */
  snapshot?: Uint8Array;
  /** The URLs of wheels, or of R packages. */
  archives: string[];
  imports: string[];
}

export interface Task {
  entry: "run_program" | "run_checker";
  request: object;
  /** The working folder. A name that ends in a slash is a folder. */
  files: Files;
  checks?: Files;
  /** Lines with their ends. Null is one end of input, as Ctrl+D is. */
  inputs: (string | null)[];
  /** After the inputs, reading finds the end instead of waiting. */
  isInputClosed: boolean;
  /** Decides all that the system's randomness gives. */
  seed: number;
  seconds: number;
}

export type State = "exited" | "waiting" | "running" | "output" | "memory" | "stack" | "files" | "bytes";

export interface Ending {
  state: State;
  status?: number;
  /** The time used, on the scale of a check's limits. */
  seconds: number;
  /** Absent when the worker had to be ended. */
  files?: Files;
  reply?: string;
  /** The worker cannot be reset, and must be replaced. */
  isSpent: boolean;
}

export type Call = { type: "snapshot"; url: string } | ({ type: "start" } & Setup) | ({ type: "run" } & Task);

export type Notice =
  | { type: "ready"; snapshot?: Uint8Array }
  | { type: "error"; message: string }
  /** `part` counts the inputs that were read before this text. */
  | { type: "output"; part: number; text: string }
  | ({ type: "ended" } & Ending);
