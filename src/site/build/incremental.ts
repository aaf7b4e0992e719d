// Lets a build take over from the one before it whatever it would only make again.

import type { LastingOutput, Output } from "../../files/output-folder.ts";
import { hashOf } from "../../model/versions/hash.ts";

interface Step {
  key: string;
  files: string[];
  result: unknown;
}

export interface BuildRecord {
  shared: string;
  steps: Record<string, Step>;
  /** How each file was left. One that was since changed or removed is made again. */
  stamps: Record<string, string | undefined>;
}

export class IncrementalBuild {
  readonly output: LastingOutput;
  /** Whether any step had to be made. */
  hasChanged = false;
  #earlier: BuildRecord | undefined;
  readonly #record: BuildRecord = { shared: "", steps: {}, stamps: {} };
  readonly #written = new Set<string>();

  constructor(output: LastingOutput, earlier?: BuildRecord) {
    this.output = output;
    this.#earlier = earlier;
  }

  /** Names what every step depends on. */
  dependOn(inputs: unknown): void {
    this.#record.shared = hashOf([inputs]);
    if (this.#earlier?.shared !== this.#record.shared) this.#earlier = undefined;
  }

  /** Calls `make`, unless the step of this name was made from the same `key`. Its result must be plain data. */
  async step<T>(name: string, key: string | undefined, make: (output: Output) => T | Promise<T>): Promise<T> {
    const known = this.#earlier?.steps[name];
    if (known && known.key === key && known.files.every((file) => this.#isIntact(file))) {
      for (const file of known.files) this.output.keep(file);
      this.#record.steps[name] = known;
      return known.result as T;
    }
    const files: string[] = [];
    const noted = (file: string) => {
      files.push(file);
      this.#written.add(file);
      return file;
    };
    const result = await make({
      write: (file, content) => this.output.write(noted(file), content),
      copy: (file, from) => this.output.copy(noted(file), from),
    });
    if (key !== undefined) this.#record.steps[name] = { key, files, result };
    this.hasChanged = true;
    return result;
  }

  /** For the next build. */
  close(): BuildRecord {
    for (const { files } of Object.values(this.#record.steps)) {
      for (const file of files)
        this.#record.stamps[file] = this.#written.has(file)
          ? this.output.stampOf(file)
          : this.#earlier?.stamps[file];
    }
    return this.#record;
  }

  #isIntact(file: string): boolean {
    if (this.#written.has(file)) return true;
    const stamp = this.output.stampOf(file);
    return stamp !== undefined && stamp === this.#earlier?.stamps[file];
  }
}
