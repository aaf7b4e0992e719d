// Reads one exercise from a text that is still being typed, without reading the rest of the course.

import { withOwnWording } from "#wording";
import { BankFiles } from "../exercise/formats/bank-files.ts";
import type { LoadedExercise } from "../exercise/formats/format.ts";
import type { FileSystem } from "../files/file-system.ts";
import type { Exercise } from "../model/exercise.ts";
import { faultsIn, placed } from "../model/fault.ts";
import { type Course, type FoundExercise, findFiles, readExercise } from "./course.ts";
import { referenceResolver } from "./references.ts";

/** It knows the files that the course had when it was made. */
export class UnsavedReader {
  readonly #course: Course;
  readonly #bank: BankFiles;
  /** Each exercise, under all of its source files. */
  readonly #found = new Map<string, FoundExercise>();
  #typed: { path: string; bytes: Uint8Array } | undefined;
  #reading: Promise<unknown> = Promise.resolve();

  constructor(course: Course) {
    const { fs, root } = course;
    const read: FileSystem["read"] = (path, most) =>
      path === this.#typed?.path ? this.#typed.bytes.subarray(0, most) : fs.read(path, most);
    const withTyped = new Proxy(fs, {
      get: (own, name: keyof FileSystem) =>
        name === "read" ? read : name === "runs" ? own.runs : own[name].bind(own),
    });
    this.#course = course;
    this.#bank = new BankFiles(withTyped, root);
    for (const found of findFiles(this.#bank))
      for (const path of [found.file, ...found.others]) this.#found.set(path, found);
  }

  has(file: string): boolean {
    return this.#found.has(file);
  }

  /** The exercise as it would be with this text in this file. Undefined where the file is no exercise's own. */
  async read(file: string, text: string): Promise<Exercise | undefined> {
    const found = this.#found.get(file);
    if (!found) return undefined;
    // There is one typed text at a time.
    const exercise = this.#reading.then(() => {
      this.#typed = { path: this.#bank.fullPath(file), bytes: new TextEncoder().encode(text) };
      return withOwnWording(this.#course.wording, () => this.#resolved(found));
    });
    this.#reading = exercise.catch(() => {});
    return exercise.catch((error) => Promise.reject(placed(error, { file: found.file })));
  }

  /** Reads it, and those that it links to or includes. */
  async #resolved(first: FoundExercise): Promise<Exercise> {
    const own = await readExercise(first, this.#bank, this.#course);
    const byFile = new Map<string, LoadedExercise>();
    const wanted = new Set([first]);
    for (const found of wanted) {
      // The resolver says which cannot be read.
      const loaded =
        found === first
          ? own
          : await readExercise(found, this.#bank, this.#course).catch((error) => void faultsIn(error));
      if (!loaded) continue;
      for (const path of [found.file, ...found.others]) byFile.set(path, loaded);
      for (const { to } of loaded.references ?? []) {
        const path = "id" in to ? this.#course.exercises.find(({ id }) => id === to.id)?.file : to.file;
        const other = this.#found.get(path ?? "");
        if (other) wanted.add(other);
      }
    }
    return referenceResolver([...byFile.values()], byFile)(own);
  }
}
