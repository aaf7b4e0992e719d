import type { Engine, Files, Language } from "../model/exercise.ts";
import type { Kind, Variables } from "../model/value.ts";
import type { Drawing, Picture } from "./tikz/drawing.ts";

/** One run of an author's code. Its result depends on nothing else, so a job is its own cache key. */
export interface Job {
  language: Language;
  engine?: Engine;
  code: string;
  /**
   * A format's own code. In Python it runs first, in a scope of its own, and its function `adapt` may rewrite the
   * code's syntax tree. In R it adds definitions to `.glue`, once for each interpreter.
   */
  prelude?: string;
  seed: number;
  /** The variables to send back, where they exist. */
  names: string[];
  files: Files;
  /** Overrides for `given(name, default)`, as typed. */
  given: Record<string, string>;
  packages: string[];
  timeLimit: number;
  /** A function to call afterwards. Each later text is tried when the one before it raises an error. */
  call?: { name: string; texts: string[] };
  /** Seconds added to the clock, which shows up code that depends on it. */
  clockShift?: number;
}

export interface Success {
  ok: true;
  variables: Variables;
  kinds?: Kind["inner"];
  /** The names of all variables, for suggestions. */
  defined: string[];
  stdout: string;
  files: Files;
  /** What the called function returned. */
  result?: Variables[string];
  milliseconds: number;
  /** The interpreter cannot be cleaned, and must be replaced. */
  spent?: boolean;
}

export interface Failure {
  ok: false;
  kind:
    | "error"
    | "syntax"
    | "package"
    | "file"
    | "input"
    | "web"
    | "machine"
    | "integers"
    | "timeout"
    | "output"
    | "memory"
    | "crash"
    | "unavailable";
  message: string;
  /** What to do, where that depends on the engine. */
  hint?: string;
  /** Counted in the job's code. */
  line?: number;
  spent?: boolean;
}

export type Outcome = Success | Failure;

export interface Runner {
  run(job: Job): Promise<Outcome>;
  /** Absent where there is no TeX, as in a browser. */
  draw?(picture: Picture): Promise<Drawing>;
}

/** A package's archive: a wheel for Python, a binary `.tgz` for R. */
export interface Archive {
  name: string;
  /** A path in Node, a URL in the browser. Its folder is named after the content's hash. */
  location: string;
  /** What code can import from it. */
  modules: string[];
}

/** An archive's hash and file name, which are the same on every machine. */
export function archiveName({ location }: Archive): string {
  return location.split(/[\\/]/).slice(-2).join("/");
}

/** An interpreter's process ended while it was working. */
export class Crash extends Error {}

/** One running Python or R. */
export interface Interpreter {
  /** Whether it takes a `send` before the last is answered. It then answers in order. */
  queuesCalls?: boolean;
  install(archives: Archive[]): Promise<void>;
  /** Sends a request to the glue, and gives back its JSON. */
  send(request: GlueRequest): Promise<string>;
  stop(): void;
}

export interface GlueRequest extends Job {
  /** Only import the job's packages. That can take far longer than a run may. */
  warmUp?: boolean;
  /** Modules that only other jobs have installed. A page would not have them, so this job must not see them. */
  hidden: string[];
  outputLimit: number;
  fileLimit: number;
}

export interface PackageNeed extends Pick<Job, "language" | "packages"> {
  /** Those that a program's author named, and did not only import. */
  listed?: string[];
}

/** Each archive comes after those that it needs. */
export type ArchivesFor = (need: PackageNeed) => Promise<Archive[]>;
