// What markers decided. Each sitting appends to a file of its own, so files merge by being put in one folder.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { fileStem } from "../../exam/file-names.ts";
import { type Fault, faultsIn } from "../../exercise/fault.ts";
import { diskFault } from "../../files/disk-fault.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import type { Change, Kind, Standing, ValueOf } from "./entry.ts";
import { type Entry, entriesIn, headerLine } from "./journal-file.ts";

export class Journal {
  readonly folder: string;
  /** What each entry is about, in the order in which they were taken in. */
  readonly log: Pick<Change, "kind" | "about">[] = [];
  readonly #entries: Record<Kind, Map<string, Map<string, Entry>>> = {
    mark: new Map(),
    comment: new Map(),
    name: new Map(),
  };
  readonly #files = new Map<string, { size: number; faults: Fault[] }>();
  #own: string | undefined;

  constructor(folder: string) {
    this.folder = folder;
    this.refresh();
  }

  /** The files and lines that could not be read. */
  get faults(): Fault[] {
    return [...this.#files.values()].flatMap(({ faults }) => faults);
  }

  /** Takes in the files that are new or have grown. */
  refresh(): void {
    const names = fs.existsSync(this.folder) ? fs.readdirSync(this.folder, { recursive: true }) : [];
    for (const name of names.map(String).sort()) {
      if (!/(^|[/\\])[^./\\][^/\\]*\.jsonl(\.txt)?$/i.test(name)) continue;
      const file = join(this.folder, name);
      const size = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
      if (size === this.#files.get(file)?.size) continue;
      try {
        const { entries, faults } = entriesIn(file);
        for (const entry of entries) this.#take(entry);
        this.#files.set(file, { size, faults });
      } catch (error) {
        this.#files.set(file, { size, faults: faultsIn(error) });
      }
    }
  }

  /** It is on the disk when this returns. */
  add(change: Change, marker: string): void {
    if (this.#entries[change.kind].get(change.about)?.has(change.id)) return;
    const time = new Date().toISOString();
    const isNew = !this.#own || !fs.existsSync(this.#own);
    const name = `${fileStem(marker)}-${time.slice(0, 10)}-${randomBytes(3).toString("hex")}.jsonl`;
    const file = isNew ? join(this.folder, name) : (this.#own as string);
    // After a write that failed half way, the next entry starts a new file.
    this.#own = undefined;
    try {
      ignoreInGit(this.folder);
      const lines = `${isNew ? headerLine(marker) : ""}${JSON.stringify({ ...change, time })}\n`;
      fs.appendFileSync(file, lines, { flush: true });
    } catch (error) {
      throw diskFault(error, "written", file);
    }
    this.#own = file;
    this.#files.set(file, { size: fs.statSync(file).size, faults: [] });
    this.#take({ ...change, marker });
  }

  standing<K extends Kind>(kind: K, about: string): Standing<K> {
    const entries = [...(this.#entries[kind].get(about)?.values() ?? [])];
    const replaced = new Set(entries.flatMap(({ replaces }) => replaces));
    const heads = entries.filter(({ id }) => !replaced.has(id));
    const distinct = new Map(
      heads
        .filter(({ value }) => value !== null)
        .map(({ marker, value }) => [JSON.stringify(value), { marker, value: value as ValueOf<K> }]),
    );
    return { heads: heads.map(({ id }) => id), decisions: [...distinct.values()] };
  }

  /** The decision, unless there is none or markers differ. */
  agreed<K extends Kind>(kind: K, about: string): ValueOf<K> | undefined {
    const [decision, other] = this.standing(kind, about).decisions;
    return other ? undefined : decision?.value;
  }

  /** All that there is a decision of this kind about. */
  subjects(kind: Kind): string[] {
    return [...this.#entries[kind].keys()].filter((about) => this.standing(kind, about).decisions.length > 0);
  }

  #take(entry: Entry): void {
    const entries = this.#entries[entry.kind].get(entry.about) ?? new Map<string, Entry>();
    if (!entries.has(entry.id)) this.log.push(entry);
    this.#entries[entry.kind].set(entry.about, entries.set(entry.id, entry));
  }
}
