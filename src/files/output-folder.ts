import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import * as z from "zod/mini";
import { Fault, messageOf } from "../exercise/fault.ts";

/** Lists what psetgen wrote, which is all that it may later remove. */
const MARKER = ".psetgen-output.json";
const markerSchema = z.object({ kind: z.string(), files: z.array(z.string()) });
const HARMLESS = new Set([".DS_Store", "Thumbs.db", "desktop.ini"]);

export type OutputKind = "site" | "exam";

/** Where a command writes its files, by relative path with forward slashes. */
export interface Output {
  write(name: string, content: string | Uint8Array): void;
  copy(name: string, from: string): void;
}

function ownFiles(folder: string, kind: OutputKind): Set<string> {
  if (!fs.existsSync(folder)) return new Set();
  const details = { file: folder, hint: "Choose a new or empty folder with --out. Nothing was changed." };
  if (!fs.statSync(folder).isDirectory()) throw new Fault("is a file, not a folder", details);
  if (fs.readdirSync(folder).every((name) => HARMLESS.has(name))) return new Set();
  let marker: z.infer<typeof markerSchema>;
  try {
    marker = markerSchema.parse(JSON.parse(fs.readFileSync(join(folder, MARKER), "utf8")));
  } catch {
    throw new Fault("is not empty, and psetgen did not make it", details);
  }
  if (marker.kind !== kind) throw new Fault(`holds psetgen's ${marker.kind}, which would be lost`, details);
  return new Set([...marker.files, MARKER]);
}

/** The topmost entries that are not ours. */
function foreignEntries(folder: string, own: Set<string>): string[] {
  const ownFolders = new Set<string>();
  for (const file of own) {
    for (let end = file.indexOf("/"); end > 0; end = file.indexOf("/", end + 1)) {
      ownFolders.add(file.slice(0, end));
    }
  }
  const below = (prefix: string): string[] =>
    fs.readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      const name = prefix + entry.name;
      if (entry.isDirectory()) return ownFolders.has(name) ? below(`${name}/`) : [name];
      return own.has(name) ? [] : [name];
    });
  return fs.existsSync(folder) ? below("") : [];
}

/** Output that is written beside its folder, and takes the folder's place only when it is whole. */
export class OutputFolder implements Output {
  readonly path: string;
  readonly #kind: OutputKind;
  readonly #staging: string;
  readonly #written = new Set<string>();
  readonly #previous: Set<string>;

  constructor(path: string, kind: OutputKind) {
    this.path = fs.existsSync(path) ? fs.realpathSync(path) : resolve(path);
    this.#kind = kind;
    this.#previous = ownFiles(this.path, kind);
    this.#staging = join(dirname(this.path), `.${basename(this.path)}.psetgen-${process.pid}`);
    process.once("exit", this.discard);
  }

  write(name: string, content: string | Uint8Array): void {
    fs.writeFileSync(this.#place(name), content);
  }

  copy(name: string, from: string): void {
    fs.copyFileSync(from, this.#place(name));
  }

  read(name: string): Buffer {
    return fs.readFileSync(join(this.#staging, name));
  }

  has(name: string): boolean {
    return this.#written.has(name);
  }

  /** Synchronous, so that no signal handler runs between the renames. */
  commit(): void {
    this.write(MARKER, JSON.stringify({ version: 1, kind: this.#kind, files: [...this.#written].sort() }));
    const foreign = foreignEntries(this.path, this.#previous);
    const clash = foreign.find((name) => fs.existsSync(join(this.#staging, name)));
    if (clash) {
      throw new Fault("is in the way, and psetgen did not make it", {
        file: join(this.path, clash),
        hint: "Move it away, and run the command again. Nothing was changed.",
      });
    }
    const retired = `${this.#staging}-old`;
    try {
      if (fs.existsSync(this.path)) fs.renameSync(this.path, retired);
    } catch (error) {
      throw new Fault(`cannot be replaced: ${messageOf(error)}`, {
        file: this.path,
        hint: "Close the programs that have its files open, and run the command again.",
      });
    }
    fs.renameSync(this.#staging, this.path);
    for (const name of foreign) {
      fs.mkdirSync(dirname(join(this.path, name)), { recursive: true });
      fs.renameSync(join(retired, name), join(this.path, name));
    }
    fs.rmSync(retired, { recursive: true, force: true });
  }

  readonly discard = (): void => {
    process.off("exit", this.discard);
    fs.rmSync(this.#staging, { recursive: true, force: true });
  };

  #place(name: string): string {
    const path = join(this.#staging, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    this.#written.add(name);
    return path;
  }
}
