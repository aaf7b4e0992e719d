// Answers the questions of `check50/_terminal/replay.py`, by running a program again with all its input so far.
import type { Files, Language } from "../../../model/exercise.ts";
import { MAX_SEED } from "../../../model/seeds/seed.ts";
import type { Run } from "./machine.ts";
import type { State, Task } from "./protocol.ts";

export interface Question extends Pick<Task, "inputs" | "isInputClosed" | "seconds"> {
  /** Counts the programs that the check has started. */
  number: number;
  language: Language;
}

export interface Answer {
  state: State;
  status?: number;
  output: string;
  /** New contents by path, or null for what was removed. */
  changes: Record<string, string | null>;
}

export type Execute = (language: Language, task: Task) => Promise<Run>;

function changesBetween(before: Files, after: Files): Answer["changes"] {
  const removed = Object.keys(before).filter((name) => !Object.hasOwn(after, name));
  const written = Object.entries(after).filter(([name, content]) => before[name] !== content);
  return Object.fromEntries([...removed.map((name) => [name, null]), ...written]);
}

/** One program of one check. Every replay starts from the same files, time and randomness. */
export class Replay {
  seconds = 0;
  readonly #start: Files;
  readonly #seed: number;
  #files: Files;
  #parts = [""];

  constructor(files: Files, seed: number) {
    this.#start = files;
    this.#files = files;
    this.#seed = seed % MAX_SEED;
  }

  async answer(question: Question, secondsLeft: number, execute: Execute): Promise<Answer> {
    const { inputs, isInputClosed, language, seconds, ...command } = question;
    const run = await execute(language, {
      entry: "run_program",
      request: { ...command, seed: this.#seed },
      files: this.#start,
      inputs,
      isInputClosed,
      seed: this.#seed,
      // Rounded, so that the checks' first runs are equal and can be shared.
      seconds: Math.round(this.seconds) + Math.min(seconds, Math.ceil(secondsLeft)),
    });
    // Earlier parts are not compared, so a program that prints the time still lines up.
    const [current = "", ...later] = run.parts.slice(this.#parts.length - 1);
    const output = current.slice(this.#parts.at(-1)?.length) + later.join("");
    const changes = changesBetween(this.#files, run.files ?? this.#files);
    if (run.parts.length >= this.#parts.length) this.#parts = run.parts;
    this.#files = run.files ?? this.#files;
    this.seconds = run.seconds;
    return { state: run.state, status: run.status, output, changes };
  }
}
