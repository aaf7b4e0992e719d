// Long jobs. They belong to the session, so they go on across a reload, and every tab sees them.
import type { Control } from "../../jobs/job.ts";
import { type Problem, problemsIn } from "./problems.ts";

export interface Task<Result = unknown> {
  /** Such as "print midterm". A screen finds its task again by this, and only one of a key runs at a time. */
  key: string;
  /** Tells one run from the next. */
  id: string;
  title: string;
  /** The screen that shows it, as in `#/run/midterm`. */
  address: string;
  state: "running" | "done" | "failed" | "cancelled";
  progress?: { label: string; done: number; total: number };
  result?: Result;
  problems?: Problem[];
}

export class Tasks {
  readonly #tasks = new Map<string, { task: Task; stop: AbortController }>();
  readonly #onEnd: () => void;
  readonly #root: () => string;

  constructor(onEnd: () => void, root: () => string) {
    this.#onEnd = onEnd;
    this.#root = root;
  }

  /** The result must be small, plain data, as every tab is sent it until it is dismissed. */
  start<Result>(
    about: Pick<Task, "key" | "title" | "address">,
    work: (control: Required<Control>) => Promise<Result>,
  ): Task<Result> {
    const known = this.#tasks.get(about.key)?.task;
    if (known?.state === "running") return known as Task<Result>;
    const task: Task<Result> = { ...about, id: crypto.randomUUID(), state: "running" };
    const stop = new AbortController();
    this.#tasks.set(about.key, { task, stop });
    const progress = (label: string, done: number, total: number) => {
      task.progress = { label, done, total };
    };
    Promise.resolve()
      .then(() => work({ progress, signal: stop.signal }))
      .then(
        (result) => Object.assign(task, { state: "done", result }),
        (error) =>
          Object.assign(
            task,
            stop.signal.aborted
              ? { state: "cancelled" }
              : { state: "failed", problems: problemsIn(error, this.#root()) },
          ),
      )
      .finally(this.#onEnd);
    return task;
  }

  get all(): Task[] {
    return [...this.#tasks.values()].map(({ task }) => task);
  }

  /** Cancels one that runs, and forgets one that has ended. */
  end(key: string): void {
    const { task, stop } = this.#tasks.get(key) ?? {};
    if (task?.state === "running") stop?.abort();
    else this.#tasks.delete(key);
  }
}
