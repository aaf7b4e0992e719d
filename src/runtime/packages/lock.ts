import { join } from "pathe";
import * as z from "zod";
import { writeAtomically } from "../../files/atomic-write.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { readText } from "../../files/text.ts";
import type { Language } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";

export const LOCK_FILE = "packages.lock.json";

// It names a kind of source and no address, so that a course can move between mirrors.
const lockedSchema = z.object({
  version: z.string().regex(/^[\w.!+-]+$/),
  file: z.string().regex(/^\w[\w.!+-]*$/),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  source: z.enum(["course", "pyodide", "pip", "webr"]),
  abi: z.string(),
  requires: z.array(z.string()),
});
const section = z.record(z.string(), lockedSchema).default({});
const lockSchema = z.object({ version: z.literal(1), python: section, r: section });

export type Locked = z.infer<typeof lockedSchema>;
type Records = z.infer<typeof lockSchema>;

function read(fs: FileSystem, path: string): Records {
  const text = fs.exists(path) ? readText(fs, path, LOCK_FILE) : '{"version": 1}';
  try {
    return lockSchema.parse(JSON.parse(text));
  } catch {
    throw new Fault("is damaged, or was written by a newer psetgen", {
      file: LOCK_FILE,
      hint: "Restore it from version control. Or delete it, and versions are chosen anew.",
    });
  }
}

/** The one version of each package that a course uses. */
export class Lock {
  readonly #fs: FileSystem;
  readonly #course: string;
  readonly #path: string;
  #records: Records | undefined;

  /** With another `folder`, the course's file is only the start of the one there. */
  constructor(fs: FileSystem, root: string, folder = root) {
    this.#fs = fs;
    this.#course = join(root, LOCK_FILE);
    this.#path = join(folder, LOCK_FILE);
  }

  entries(language: Language): Map<string, Locked> {
    this.#records ??= this.#read();
    return new Map(Object.entries(this.#records[language]));
  }

  record(language: Language, name: string, locked: Locked): void {
    // Another command may have added to the file meanwhile.
    const stored = this.#read();
    const entries = { ...Object.fromEntries(this.entries(language)), ...stored[language], [name]: locked };
    const sorted = Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1));
    this.#records = { ...stored, [language]: Object.fromEntries(sorted) };
    try {
      writeAtomically(this.#fs, this.#path, `${JSON.stringify(this.#records, null, 2)}\n`);
    } catch {
      // A course that is read-only can still be built.
    }
  }

  #read(): Records {
    return read(this.#fs, this.#fs.exists(this.#path) ? this.#path : this.#course);
  }
}
