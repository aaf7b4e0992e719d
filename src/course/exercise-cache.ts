// Spares reading an exercise again while nothing that it was read from has changed.
import type { BankFiles } from "../exercise/formats/bank-files.ts";
import type { LoadedExercise } from "../exercise/formats/format.ts";
import type { FileSystem } from "../files/file-system.ts";
import { faultsIn } from "../model/fault.ts";
import { LIMITS } from "../model/limits.ts";
import { hashOf, hashOfBytes } from "../model/versions/hash.ts";

export interface Remembered {
  /** Stands for all that exercises share: the settings, the names of all files, and the files that are no exercise. */
  shared: string;
  /** By the exercise's file. `stamps` has each file that was opened for it. */
  exercises: Record<string, { stamps: Record<string, string>; loaded: LoadedExercise }>;
}

/** Changes whenever the file does. */
type Stamp = (path: string, fs: FileSystem) => string;
type Read = () => Promise<LoadedExercise>;

export const stampByContent: Stamp = (path, fs) => {
  try {
    return (fs.stat(path)?.size ?? 0) > LIMITS.attachmentBytes ? "too large" : hashOfBytes(fs.read(path));
  } catch (error) {
    faultsIn(error);
    return "unreadable";
  }
};

export class ExerciseCache {
  remembered: Remembered;
  readonly #stampOf: Stamp;

  constructor(stampOf: Stamp, remembered: Remembered = { shared: "", exercises: {} }) {
    this.#stampOf = stampOf;
    this.remembered = remembered;
  }

  /** Gives a function that calls `read` only where it must. The bank's sources must be known. */
  open(bank: BankFiles, settings: unknown): (file: string, read: Read) => Promise<LoadedExercise> {
    const { fs, root } = bank.untracked();
    const stampOf = (file: string) => this.#stampOf(bank.fullPath(file), fs);
    // Taken before any reading, so that a file that is saved meanwhile counts as changed next time.
    const stamps = new Map(bank.files.map((file) => [file, stampOf(file)]));
    const shared = hashOf([
      settings,
      bank.files.map((file) => (bank.sources.has(file) ? file : [file, stamps.get(file)])),
      fs.find("content/*.tex", { cwd: root, caseSensitiveMatch: false }).map(stampOf),
    ]);
    if (shared !== this.remembered.shared) this.remembered = { shared, exercises: {} };
    const { exercises } = this.remembered;
    return async (file, read) => {
      const known = exercises[file];
      if (known && Object.entries(known.stamps).every(([path, stamp]) => (stamps.get(path) ?? "") === stamp))
        return known.loaded;
      const { result: loaded, opened } = await bank.watching(read);
      if (!opened) return loaded;
      const own = [file, ...opened].map((path) => [path, stamps.get(path) ?? ""]);
      exercises[file] = { stamps: Object.fromEntries(own), loaded };
      return loaded;
    };
  }
}
