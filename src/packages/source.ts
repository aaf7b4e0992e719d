import type { Language } from "../exercise/exercise.ts";
import type { Locked } from "./lock.ts";

export interface Download {
  file: string;
  version: string;
  bytes: Uint8Array;
}

/** Why one source cannot give a package. The next source is tried. */
export class Unavailable extends Error {}

/** A place that has packages. */
export interface Source {
  name: Locked["source"];
  /** For messages. */
  label: string;
  /** The newest version in the range, or exactly the file that is `locked`. */
  get(name: string, range: string[], locked?: Locked): Promise<Download>;
}

export interface Contents {
  /** What code can import from it. */
  modules: string[];
  requires: string[];
}

/** What differs between Python's packages and R's. */
export interface Ecosystem {
  language: Language;
  /** The course's own folder, which comes before the lock file and all that is remote. */
  own: Source;
  /** In the order that they are tried. */
  remote: Source[];
  /** The package behind a name in an exercise's list, or undefined when the runtime has it already. */
  packageFor(name: string, range: string[]): string | undefined;
  /** Whether what was locked still suits this version of the runtime. */
  suits(name: string, locked: Locked): boolean;
  /** Binaries only load in a runtime that has the same. */
  abi: string;
  contentsOf(name: string, locked: Omit<Locked, "requires">, bytes: Uint8Array, extras: string[]): Contents;
  /** How to put a package into the course's own folder. */
  ownAdvice: string;
}
