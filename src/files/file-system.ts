// All that the core knows of files. Paths have forward slashes, as `pathe` writes them.

export interface FileInfo {
  isFolder: boolean;
  size: number;
  /** In milliseconds since 1970. */
  modified: number;
}

/** As in fast-glob. */
export interface FindOptions {
  cwd: string;
  ignore?: string[];
  dot?: boolean;
  deep?: number;
  /** False also gives folders and links. */
  onlyFiles?: boolean;
  onlyDirectories?: boolean;
  caseSensitiveMatch?: boolean;
  followSymbolicLinks?: boolean;
}

export type Content = string | Uint8Array;

/** What it cannot do is a `Fault` that names the path. Writing, copying and moving make the folders that they need. */
export interface FileSystem {
  /** Undefined where there is nothing. */
  stat(path: string): FileInfo | undefined;
  exists(path: string): boolean;
  /** The names in a folder. None where there is no such folder. */
  list(folder: string): string[];
  /** Paths from `cwd`, in no order. What cannot be read is passed over. */
  find(patterns: string | string[], options: FindOptions): string[];
  /** With `most`, only the start. */
  read(path: string, most?: number): Uint8Array;
  write(path: string, content: Content): void;
  /** It is stored for good when this returns. */
  append(path: string, content: Content): void;
  copy(from: string, to: string): void;
  /** A file or a folder, in one step. A file replaces the one that is there. */
  move(from: string, to: string): void;
  /** A file, or a folder with all that is in it. It need not exist. */
  remove(path: string): void;
  /** The absolute path with links followed, as the system spells it. It need not exist. */
  realPath(path: string): string;
  /** Several runs of psetgen may share the files. What one has not finished carries its id. */
  readonly runs: {
    readonly own: number;
    isAlive(id: number): boolean;
    /** Gives a function that calls it off. */
    atEnd(cleanUp: () => void): () => void;
  };
}
