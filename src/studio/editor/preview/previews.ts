// Makes instances of an exercise as it is typed. A keystroke reads one file, and runs only code that has changed.
import type { Course } from "../../../course/course.ts";
import { UnsavedReader } from "../../../course/unsaved.ts";
import type { Exercise } from "../../../model/exercise.ts";
import type { Draw } from "../../../runtime/generator.ts";
import type { Job, Runner, Success } from "../../../runtime/job.ts";
import type { Session } from "../../backend/session.ts";
import { notYet, Runs, type Runtimes } from "./runs.ts";

const MOST_GENERATORS = 8;

export interface Typed {
  file: string;
  text: string;
  /** The typing has paused, so there is time to look at the course again, fetch packages and wait for slow code. */
  canWait: boolean;
}

interface Snapshot extends Runtimes {
  course: Course;
  reader: UnsavedReader;
  drawPicture: Runner["draw"];
}

/** Those that worked. The exercise's own come before those of what it includes. */
type Ran = { job: Job; outcome: Success }[];

export interface Opened {
  course: Course;
  exercise: Exercise;
  lang: string;
  /** Stops the file's other generators, whose results nobody wants any more. */
  supersede(): void;
  draw(seed: number): Draw & { ran: Ran };
}

export class Previews {
  readonly #session: Session;
  /** The last used is last. */
  #generators: { file: string; code: string; runs: Runs }[] = [];
  /** Others wait for a pause, since a name that is half typed must not be fetched. */
  readonly #packages = new Set<string>();
  #snapshot: Snapshot | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** For when there is a new file that the next keystroke needs. */
  listAgain(): void {
    if (this.#snapshot) this.#snapshot.reader = new UnsavedReader(this.#snapshot.course);
  }

  /** Undefined where the file is no exercise's own. */
  async open({ file, text, canWait }: Typed): Promise<Opened | undefined> {
    const snapshot = !canWait && this.#snapshot?.reader.has(file) ? this.#snapshot : await this.#renew();
    const { course, reader } = snapshot;
    const exercise = await reader.read(file, text);
    if (!exercise) return undefined;
    const runs = this.#runsOf(file, exercise.code);
    const named = file.split(/[./]/).at(-2) ?? "";
    const lang = Object.hasOwn(exercise.translations, named) ? named : course.settings.language;
    const draw: Opened["draw"] = (seed) => {
      const ran: Ran = [];
      const run = async (job: Job) => {
        if (canWait) for (const name of job.packages) this.#packages.add(name);
        if (!job.packages.every((name) => this.#packages.has(name))) throw notYet();
        const outcome = await runs.run(job, snapshot, canWait);
        if (outcome.ok) ran.push({ job, outcome });
        return outcome;
      };
      return { seed, lang, runner: { run, draw: snapshot.drawPicture }, ran };
    };
    const supersede = () => {
      for (const other of this.#generators) if (other.file === file && other.runs !== runs) other.runs.stop();
    };
    return { course, exercise, lang, supersede, draw };
  }

  async #renew(): Promise<Snapshot> {
    const { host } = this.#session;
    const course = await this.#session.course();
    if (this.#snapshot?.course !== course) {
      // No run is kept on the disk, since few of these texts are ever seen again. Pictures are slow, and are kept.
      const { runner } = host.runtime(course);
      this.#snapshot = {
        course,
        reader: new UnsavedReader(course),
        drawPicture: runner.draw?.bind(runner),
        warm: host.runtime(course, { cache: false }),
        openApart: () => host.runtime(course, { cache: false, isApart: true }),
      };
    }
    return this.#snapshot;
  }

  #runsOf(file: string, code: string): Runs {
    const known = this.#generators.find((each) => each.file === file && each.code === code);
    const own = known ?? { file, code, runs: new Runs() };
    this.#generators = [...this.#generators.filter((each) => each !== own), own];
    for (const { runs } of this.#generators.splice(0, this.#generators.length - MOST_GENERATORS)) runs.stop();
    own.runs.resume();
    return own.runs;
  }
}
