// What markers decided. Each run appends to a file of its own, so files merge by being put in one folder.

import { join } from "pathe";
import type { FileSystem } from "../../files/file-system.ts";
import { type Fault, faultsIn } from "../../model/fault.ts";
import { nameKey } from "../responses/role.ts";
import type { PlacingOf } from "../scans/placing.ts";
import type { Change, Kind, Standing, ValueOf } from "./entry.ts";
import { type Entry, entriesIn } from "./journal-file.ts";
import { OwnFile } from "./own-file.ts";

export class Journal {
  readonly folder: string;
  /** What each entry is about, in the order in which they were taken in. */
  readonly log: Pick<Change, "kind" | "about">[] = [];
  readonly #entries: Record<Kind, Map<string, Map<string, Entry>>> = {
    mark: new Map(),
    comment: new Map(),
    name: new Map(),
    page: new Map(),
  };
  #files = new Map<string, { size: number; faults: Fault[] }>();
  readonly #own: OwnFile;
  readonly #fs: FileSystem;

  constructor(fs: FileSystem, folder: string) {
    this.#fs = fs;
    this.folder = folder;
    this.#own = new OwnFile(fs, folder);
    this.refresh();
  }

  /** The files and lines that could not be read. */
  get faults(): Fault[] {
    return [...this.#files.values()].flatMap(({ faults }) => faults);
  }

  /** Takes in the files that are new or have grown. */
  refresh(): void {
    this.#own.restore();
    const files = this.#fs
      .find("**", { cwd: this.folder, dot: true })
      .filter((name) => /(^|\/)[^./][^/]*\.jsonl(\.txt)?$/i.test(name))
      .sort()
      .map((name) => join(this.folder, name));
    const known = this.#files;
    this.#files = new Map();
    for (const file of files.filter((each) => each !== this.#own.path)) {
      const size = this.#fs.stat(file)?.size ?? 0;
      const before = known.get(file);
      this.#files.set(file, before?.size === size ? before : { size, faults: this.#read(file) });
    }
    // Another marker's press has renamed their file meanwhile.
    if (files.some((file) => !this.#fs.exists(file))) this.refresh();
  }

  /** They are on the disk when this returns. */
  add(changes: Change[], marker: string): void {
    const news = changes.filter(({ kind, about, id }) => !this.#entries[kind].get(about)?.has(id));
    if (news.length > 0) this.#own.append(news, marker);
    for (const change of news) this.#take({ ...change, marker });
  }

  standing<K extends Kind>(kind: K, about: string): Standing<K> {
    const entries = [...(this.#entries[kind].get(about)?.values() ?? [])];
    const replaced = new Set(entries.flatMap(({ replaces }) => replaces));
    // The order must not depend on which files came first.
    const heads = entries
      .filter(({ id }) => !replaced.has(id))
      .sort((a, b) => (`${a.marker} ${a.id}` < `${b.marker} ${b.id}` ? -1 : 1));
    const spelling = (value: unknown) =>
      kind === "name" ? nameKey(JSON.stringify(value)) : JSON.stringify(value);
    const distinct = new Map(
      heads
        .filter(({ value }) => value !== null)
        .map(({ marker, value }) => [spelling(value), { marker, value: value as ValueOf<K> }]),
    );
    return { heads: heads.map(({ id }) => id), decisions: [...distinct.values()] };
  }

  /** The decision, unless there is none or markers differ. */
  agreed<K extends Kind>(kind: K, about: string): ValueOf<K> | undefined {
    const [decision, other] = this.standing(kind, about).decisions;
    return other ? undefined : decision?.value;
  }

  /** Where markers differ, the page has no placing. */
  readonly placingOf: PlacingOf = (key) =>
    this.#entries.page.has(key) ? (this.agreed("page", key) ?? null) : undefined;

  /** All that there is a decision of this kind about. */
  subjects(kind: Kind): string[] {
    return [...this.#entries[kind].keys()].filter((about) => this.standing(kind, about).decisions.length > 0);
  }

  #read(file: string): Fault[] {
    try {
      const { entries, faults } = entriesIn(this.#fs, file);
      for (const entry of entries) this.#take(entry);
      return faults;
    } catch (error) {
      return faultsIn(error);
    }
  }

  #take(entry: Entry): void {
    const entries = this.#entries[entry.kind].get(entry.about) ?? new Map<string, Entry>();
    if (!entries.has(entry.id)) this.log.push(entry);
    this.#entries[entry.kind].set(entry.about, entries.set(entry.id, entry));
  }
}
