import type { Language } from "../../model/exercise.ts";
import type { Locked } from "./lock.ts";

export const ARCHIVE_BYTES = 200 * 1024 * 1024;

export interface Download {
  file: string;
  version: string;
  bytes: Uint8Array;
}

/** Why one source cannot give a package. The next source is tried. */
export class Unavailable extends Error {}

/** The source gives no answer at all. */
export class Unreachable extends Unavailable {}

/** What a source says of a package that it has never heard of. */
export const NOT_THERE = "does not have it";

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

/** One build of a package. */
export interface Build extends Pick<Locked, "version" | "sha256" | "source"> {
  name: string;
}

/** What differs between Python's packages and R's. */
export interface Ecosystem {
  language: Language;
  /** The course's own folder, which comes before the lock file and all that is remote. */
  own: Source;
  /** In the order that they are tried. */
  remote: Source[];
  /** What an import alone may fetch, where one of the sources is open to all. */
  trusted?: { has(name: string): boolean; modules(): string[] };
  /** The package behind a name in an exercise's list, or undefined when the runtime has it already. */
  packageFor(name: string, range: string[]): string | undefined;
  /** Whether what was locked still suits this version of the runtime. */
  suits(name: string, locked: Locked): boolean;
  /** The version of `other` that `build` was compiled against, where it fits no other. */
  builtAgainst?(build: Build, other: string): string | undefined;
  /** Binaries only load in a runtime that has the same. */
  abi: string;
  contentsOf(name: string, locked: Omit<Locked, "requires">, bytes: Uint8Array, extras: string[]): Contents;
  /** The same without opening the archive, where the lock file says it all. */
  lockedContents?(name: string, locked: Locked): Contents;
  /** How to put a package into the course's own folder. */
  ownAdvice: string;
}
