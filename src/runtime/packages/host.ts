import type { FileSystem } from "../../files/file-system.ts";
import type { Source } from "./source.ts";

/** The Python that wheels must suit. */
export interface WheelTarget {
  abi_version: string;
  python: string;
}

/** What getting packages needs of a machine. With files alone, only what is on them can be had. */
export interface PackageHost {
  fs: FileSystem;
  /** Rejects with `Unavailable` where another source may be tried. */
  download?(base: string, file: string): Promise<Uint8Array>;
  /** Python's package index. */
  pip?(target: WheelTarget, index?: string): Source;
  /** Tells the user what is new in the lock file. */
  announce?(line: string): void;
}
