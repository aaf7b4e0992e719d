import fs from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import * as z from "zod/mini";
import { writing } from "../hosts/node/disk-fault.ts";
import { Fault } from "../model/fault.ts";
import { renamePatiently, writeAtomically } from "./atomic-write.ts";
import { IGNORE_FILE, ignoreInGit, isNewOrEmpty } from "./git-ignore.ts";
import { leftoversIn } from "./leftovers.ts";

/** Lists what psetgen wrote, which is all that it may later remove. */
const MARKER = ".psetgen-output.json";
const markerSchema = z.object({ kind: z.string(), files: z.array(z.string()) });
/** Ends the name that a folder has while the new one takes its place. */
const RETIRED = "-old";

export type OutputKind = "site" | "exam" | "returned papers";

/** Where a command writes its files, by relative path with forward slashes. */
export interface Output {
  write(name: string, content: string | Uint8Array): void;
  copy(name: string, from: string): void;
}

/** Output that can take over files from the run before. */
export interface LastingOutput extends Output {
  read(name: string): string | Uint8Array;
  /** Changes whenever the file does. Undefined where there is no such file, from this run or the one before. */
  stampOf(name: string): string | undefined;
  keep(name: string): void;
}

function ownFiles(folder: string, kind: OutputKind): Set<string> {
  if (!fs.existsSync(folder)) return new Set();
  const details = { file: folder, hint: "Choose a new or empty folder with --out. Nothing was changed." };
  if (!fs.statSync(folder).isDirectory()) throw new Fault("is a file, not a folder", details);
  if (isNewOrEmpty(folder)) return new Set();
  let marker: z.infer<typeof markerSchema>;
  try {
    marker = markerSchema.parse(JSON.parse(fs.readFileSync(join(folder, MARKER), "utf8")));
  } catch {
    throw new Fault("is not empty, and psetgen did not make it", details);
  }
  if (marker.kind !== kind) throw new Fault(`holds psetgen's ${marker.kind}, which would be lost`, details);
  return new Set([...marker.files.filter((name) => name !== IGNORE_FILE), MARKER]);
}

/** Our files that are still there, and the topmost entries that are not ours. */
function entriesIn(folder: string, own: Set<string>): { ours: string[]; foreign: string[] } {
  const ownFolders = new Set<string>();
  for (const file of own) {
    for (let end = file.indexOf("/"); end > 0; end = file.indexOf("/", end + 1)) {
      ownFolders.add(file.slice(0, end));
    }
  }
  const found = { ours: [] as string[], foreign: [] as string[] };
  const search = (prefix: string): void => {
    for (const entry of fs.readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const name = prefix + entry.name;
      if (entry.isDirectory() && ownFolders.has(name)) search(`${name}/`);
      else found[own.has(name) && !entry.isDirectory() ? "ours" : "foreign"].push(name);
    }
  };
  if (fs.existsSync(folder)) search("");
  return found;
}

function removeWithEmptyParents(folder: string, name: string): void {
  fs.rmSync(join(folder, name));
  for (let parent = posix.dirname(name); parent !== "."; parent = posix.dirname(parent)) {
    if (fs.readdirSync(join(folder, parent)).length > 0) return;
    fs.rmdirSync(join(folder, parent));
  }
}

function move(name: string, from: string, to: string): void {
  fs.mkdirSync(dirname(join(to, name)), { recursive: true });
  renamePatiently(join(from, name), join(to, name));
}

/** Ends a change of folders, or undoes one that was cut short. What is not ours always ends up in `folder`. */
function settle(retired: string, folder: string, kind: OutputKind): void {
  if (fs.existsSync(retired) && !fs.existsSync(folder)) renamePatiently(retired, folder);
  if (!fs.existsSync(retired)) return;
  const { ours, foreign } = entriesIn(retired, ownFiles(retired, kind));
  const isTaken = (name: string) => name !== IGNORE_FILE && fs.existsSync(join(folder, name));
  if (foreign.some(isTaken)) return;
  for (const name of foreign) move(name, retired, folder);
  // The marker goes last, as it tells the next run whose the other files are.
  for (const name of ours) if (name !== MARKER) removeWithEmptyParents(retired, name);
  fs.rmSync(retired, { recursive: true, force: true });
}

/** Output that is written beside its folder, and changes the folder only when it is whole. */
export class OutputFolder implements LastingOutput {
  readonly path: string;
  readonly #kind: OutputKind;
  readonly #staging: string;
  readonly #written = new Set<string>();
  readonly #kept = new Set<string>();
  readonly #previous: Set<string>;

  constructor(path: string, kind: OutputKind) {
    this.path = fs.existsSync(path) ? fs.realpathSync(path) : resolve(path);
    this.#kind = kind;
    const prefix = `.${basename(this.path)}.psetgen-`;
    this.#staging = join(dirname(this.path), prefix + process.pid);
    // In a container, every run may have the same process id.
    for (const left of [...leftoversIn(dirname(this.path), prefix), this.#staging, this.#staging + RETIRED]) {
      if (left.endsWith(RETIRED)) settle(left, this.path, kind);
      else if (fs.existsSync(left)) fs.rmSync(left, { recursive: true, force: true });
    }
    this.#previous = ownFiles(this.path, kind);
    process.once("exit", this.discard);
  }

  write(name: string, content: string | Uint8Array): void {
    this.#stage(name, (path) => fs.writeFileSync(path, content));
  }

  copy(name: string, from: string): void {
    this.#stage(name, (path) => fs.copyFileSync(from, path));
  }

  read(name: string): Buffer {
    return fs.readFileSync(this.#newest(name));
  }

  stampOf(name: string): string | undefined {
    if (!this.#written.has(name) && !this.#previous.has(name)) return undefined;
    const stat = fs.statSync(this.#newest(name), { throwIfNoEntry: false });
    return stat && `${stat.size} ${stat.mtimeMs}`;
  }

  keep(name: string): void {
    this.#kept.add(name);
  }

  has(name: string): boolean {
    return this.#written.has(name);
  }

  /** What this run has written or kept. */
  get files(): string[] {
    return [...new Set([...this.#written, ...this.#kept])];
  }

  /** Synchronous, so that no signal handler runs between the renames. */
  commit(): void {
    const files = new Set(this.files);
    this.write(MARKER, this.#marker(files));
    const { ours, foreign } = entriesIn(this.path, this.#previous);
    const clash = foreign.find((name) => name !== IGNORE_FILE && fs.existsSync(join(this.#staging, name)));
    if (clash) {
      throw new Fault("is in the way, and psetgen did not make it", {
        file: join(this.path, clash),
        hint: "Move it away, and run the command again. Nothing was changed.",
      });
    }
    writing(this.path, () => (this.#kept.size === 0 ? this.#replace() : this.#update(ours, files)));
  }

  readonly discard = (): void => {
    process.off("exit", this.discard);
    fs.rmSync(this.#staging, { recursive: true, force: true });
  };

  #replace(): void {
    const retired = this.#staging + RETIRED;
    if (fs.existsSync(this.path)) renamePatiently(this.path, retired);
    try {
      renamePatiently(this.#staging, this.path);
    } finally {
      settle(retired, this.path, this.#kind);
    }
  }

  #update(ours: string[], files: Set<string>): void {
    ignoreInGit(this.path);
    // Should this be cut short, the next run still knows every file as its own.
    if ([...files].some((name) => !this.#previous.has(name)))
      writeAtomically(join(this.path, MARKER), this.#marker(new Set([...ours, ...files])));
    // Removing comes first: on Windows and macOS, an old name may be a new one in another case.
    for (const name of ours) if (!files.has(name) && name !== MARKER) removeWithEmptyParents(this.path, name);
    for (const name of this.#written) move(name, this.#staging, this.path);
  }

  #marker(files: Set<string>): string {
    return JSON.stringify({ version: 1, kind: this.#kind, files: [...files].sort() });
  }

  #newest(name: string): string {
    return `${this.#written.has(name) ? this.#staging : this.path}/${name}`;
  }

  #stage(name: string, make: (path: string) => void): void {
    const path = join(this.#staging, name);
    writing(join(this.path, name), () => {
      fs.mkdirSync(dirname(path), { recursive: true });
      if (this.#written.size === 0) ignoreInGit(this.#staging);
      make(path);
    });
    this.#written.add(name);
  }
}
