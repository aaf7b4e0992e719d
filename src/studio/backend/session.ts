import { isAbsolute, relative, resolve } from "pathe";
import type { Course } from "../../course/course.ts";
import type { Host } from "../../jobs/host.ts";
import { Fault } from "../../model/fault.ts";
import { Tasks } from "./tasks.ts";

/** One open course, which all tabs share. Every call of a screen gets it. */
export class Session {
  readonly host: Host;
  /** The course's folder. It need not hold a course yet. */
  readonly root: string;
  readonly tasks = new Tasks(
    () => this.changed(),
    () => this.root,
  );
  /** Screens load their data again when this changes. It starts elsewhere after a restart. */
  revision = Date.now();
  /** The screen that an address without one leads to, as in `#/mark/exam/quiz`. */
  home: string | undefined;
  #course: Promise<Course> | undefined;
  readonly #kept = new Map<string, unknown>();

  constructor(host: Host, folder: string) {
    this.root = host.fs.realPath(folder);
    this.host = { ...host, loadCourse: () => (this.#course ??= host.loadCourse(this.root)) };
  }

  /** The start of a job's request. */
  get request(): { course: string } {
    return { course: this.root };
  }

  course(): Promise<Course> {
    return this.host.loadCourse(this.root);
  }

  /** To be called after any write. Edits from outside are noticed by the host. */
  changed(): void {
    this.#course = undefined;
    this.revision++;
  }

  /** Every path that a page names goes through here. It gives the absolute path, and refuses one outside the course. */
  path(fromCourse: string): string {
    const path = resolve(this.root, fromCourse);
    const inside = relative(this.root, this.host.fs.realPath(path));
    if (/^\.\.(\/|$)/.test(inside) || isAbsolute(inside) || /(^|\/)\.git(\/|$)/i.test(inside))
      throw new Fault("is outside the course", { file: fromCourse });
    return path;
  }

  /** The other way, for what a page shows and downloads. */
  shown(path: string): string {
    return relative(this.root, path);
  }

  /** What a screen keeps between its calls. */
  kept<T>(name: string, make: () => T): T {
    if (!this.#kept.has(name)) this.#kept.set(name, make());
    return this.#kept.get(name) as T;
  }
}
