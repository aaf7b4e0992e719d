import type { HandedQuestion } from "../../../marking/hand-ins/hand-in.ts";
import { DATABASE_NAME, keyOf, load, save } from "../history/database.ts";
import { checksIn, countingAt, type Place, progressOf } from "../history/progress.ts";
import type { Blank, Role } from "../history/records.ts";

/** One role's blanks in one set, kept in step with the store and with other tabs. It sends `changed` when they do. */
export class Work extends EventTarget {
  readonly role: Role;
  /** Empty for an exercise's own page. */
  readonly set: string;
  readonly #exercise: string | undefined;
  readonly #blanks = new Map<string, Blank>();
  readonly #tabs: BroadcastChannel;

  /** With an exercise, it holds only that one's. */
  constructor(role: Role, set: string, exercise?: string) {
    super();
    [this.role, this.set, this.#exercise] = [role, set, exercise];
    this.#tabs = new BroadcastChannel(`${DATABASE_NAME} ${JSON.stringify([role.key, set, exercise])}`);
    this.#tabs.onmessage = ({ data }) => this.assume(data);
  }

  get blanks(): Blank[] {
    return [...this.#blanks.values()];
  }

  async refresh(): Promise<void> {
    const isOwn = ({ set, exercise }: Blank) => set === this.set && exercise === (this.#exercise ?? exercise);
    this.assume((await load("blanks", this.role.key)).filter(isOwn));
  }

  save(blanks: Blank[]): void {
    void save("blanks", blanks);
    this.#tabs.postMessage(blanks);
    this.assume(blanks);
  }

  /** Takes these in where they are newer, without saving them. */
  assume(blanks: Blank[]): void {
    for (const blank of blanks) {
      const key = JSON.stringify(keyOf("blanks", blank));
      if (blank.time >= (this.#blanks.get(key)?.time ?? 0)) this.#blanks.set(key, blank);
    }
    this.dispatchEvent(new Event("changed"));
  }

  countingAt(place: Place): Blank[] {
    return countingAt(this.blanks, place, this.role);
  }

  progress(places: Place[]): ReturnType<typeof progressOf> {
    return progressOf(this.blanks, places, this.role);
  }

  /** What the hand-in holds. The language and the version are those of the last time that the student touched it. */
  question(place: Place): HandedQuestion | undefined {
    const own = this.countingAt(place);
    if (!own[0]) return undefined;
    const { exercise, repeat, exerciseVersion: version, seed, lang } = own[0];
    const foreign = own.filter((blank) => blank.isAnswered && blank.lang !== lang);
    return {
      exercise,
      repeat,
      version,
      seed,
      lang,
      ...(foreign.length > 0 && {
        langs: Object.fromEntries(foreign.map((blank) => [blank.name, blank.lang])),
      }),
      typed: Object.fromEntries(own.map(({ name, typed }) => [name, typed])),
      checks: checksIn(own),
    };
  }
}
