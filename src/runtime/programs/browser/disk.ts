import { fromBase64, toBase64 } from "../../../model/base64.ts";
import type { Files } from "../../../model/exercise.ts";
import { PROGRAM_LIMITS } from "../limits.ts";
import type { FileSystem } from "./emscripten.ts";

function namesIn(fs: FileSystem, folder: string): string[] {
  return fs.readdir(folder).filter((name) => name !== "." && name !== "..");
}

export function writeTree(fs: FileSystem, root: string, files: Files): void {
  fs.mkdirTree(root);
  for (const [name, content] of Object.entries(files)) {
    const path = `${root}/${name}`;
    fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    if (!name.endsWith("/")) fs.writeFile(path, fromBase64(content));
  }
}

/** Undefined when there is too much. */
export function readTree(fs: FileSystem, root: string): Files | undefined {
  const entries: [string, string][] = [];
  const folders = fs.analyzePath(root).exists ? [""] : [];
  let bytes = 0;
  for (const folder of folders) {
    for (const name of namesIn(fs, `${root}/${folder}`).map((inner) => folder + inner)) {
      const { mode, size } = fs.lstat(`${root}/${name}`);
      bytes += fs.isFile(mode) ? size : 0;
      if (bytes > PROGRAM_LIMITS.fileBytes || entries.length > PROGRAM_LIMITS.fileCount) return undefined;
      if (fs.isFile(mode)) entries.push([name, toBase64(fs.readFile(`${root}/${name}`))]);
      if (!fs.isDir(mode)) continue;
      entries.push([`${name}/`, ""]);
      folders.push(`${name}/`);
    }
  }
  return Object.fromEntries(entries);
}

function empty(fs: FileSystem, folder: string): void {
  for (const path of namesIn(fs, folder).map((name) => `${folder}/${name}`)) {
    const isFolder = fs.isDir(fs.lstat(path).mode);
    if (isFolder) empty(fs, path);
    fs[isFolder ? "rmdir" : "unlink"](path);
  }
}

/** Gives a function that puts these folders back as they are now. */
export function saveFolders(fs: FileSystem, folders: string[]): () => void {
  const saved = folders.map((folder) => [folder, readTree(fs, folder) ?? {}] as const);
  return () => {
    fs.chdir("/");
    for (const [folder, files] of saved) {
      if (fs.analyzePath(folder).exists) empty(fs, folder);
      writeTree(fs, folder, files);
    }
  };
}

/** Files live outside the interpreter's memory, so its limit does not cover them. */
export function onGrowth(fs: FileSystem, listener: (bytes: number) => void): void {
  const memory = fs.filesystems.MEMFS;
  for (const name of ["expandFileStorage", "resizeFileStorage"]) {
    const resize = memory[name];
    memory[name] = (node, size) => {
      listener(size - node.usedBytes);
      resize?.(node, size);
    };
  }
}
