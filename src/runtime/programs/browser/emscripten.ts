// The parts of Emscripten that Pyodide and webR have in common. Both are pinned to exact versions.

type Transfer = (
  stream: Stream,
  buffer: Int8Array,
  offset: number,
  length: number,
  position: number,
) => number;

export interface Stream {
  fd: number;
  tty?: object;
  seekable: boolean;
  stream_ops: object;
}

export interface FileSystem {
  streams: (Stream | null)[];
  ErrnoError: new (code: number) => Error;
  filesystems: Record<
    "MEMFS" | "WORKERFS",
    Record<string, (node: { usedBytes: number }, size: number) => void>
  >;
  mount(type: object, options: object, path: string): void;
  makedev(major: number, minor: number): number;
  registerDevice(
    id: number,
    operations: { open?(stream: Stream): void; read?: Transfer; write: Transfer },
  ): void;
  mkdev(path: string, id: number): void;
  open(path: string, flags: string): Stream;
  close(stream: Stream): void;
  chdir(path: string): void;
  chmod(path: string, mode: number): void;
  mkdirTree(path: string): void;
  readdir(path: string): string[];
  lstat(path: string): { mode: number; size: number };
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  analyzePath(path: string): { exists: boolean };
  readFile(path: string): Uint8Array;
  writeFile(path: string, content: string | Uint8Array): void;
  unlink(path: string): void;
  rmdir(path: string): void;
}

export interface Interpreter {
  fs: FileSystem;
  memory(): Uint8Array;
  countLibraries(): number;
  stackSave(): number;
  stackRestore(pointer: number): void;
  /** Calls a function of the glue. Exceptions from JavaScript pass straight through the interpreter. */
  call(entry: string, request: object): void;
}
