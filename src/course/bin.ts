// Deleted files wait in the course's `.bin/`, each deletion in a folder of its own, under the paths that they had.
import { isAbsolute, join, relative, resolve } from "pathe";
import * as z from "zod/mini";
import { writeAtomically } from "../files/atomic-write.ts";
import type { FileSystem } from "../files/file-system.ts";
import { ignoreInGit } from "../files/git-ignore.ts";
import { readRecord } from "../files/record.ts";
import { Fault, faultsIn } from "../model/fault.ts";

export const BIN_FOLDER = ".bin";
const RECORD = "deleted.json";
const recordSchema = z.object({ title: z.string(), deleted: z.number(), paths: z.array(z.string()) });

/** What was deleted together. */
export interface BinEntry {
  id: string;
  title: string;
  /** In milliseconds since 1970. */
  deleted: number;
  /** Files and folders, from the course's folder. */
  paths: string[];
}

interface Place {
  fs: FileSystem;
  root: string;
}

function within(root: string, path: string): string {
  const inside = relative(root, resolve(root, path));
  if (/^(\.\.|\.bin|\.git|)(\/|$)/i.test(inside) || isAbsolute(inside))
    throw new Fault("is not one of the course's files", { file: path });
  return inside;
}

/** All are moved, or none. */
export function moveTogether(fs: FileSystem, moves: [from: string, to: string][]): void {
  const done: typeof moves = [];
  try {
    for (const [from, to] of moves) {
      fs.move(from, to);
      done.unshift([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) fs.move(to, from);
    throw error;
  }
}

/** `paths` are absolute, or from the course's folder. Those that do not exist are passed over. */
export function moveToBin({ fs, root }: Place, paths: string[], title: string): BinEntry {
  const named = [...new Set(paths.map((path) => within(root, path)))];
  const present = named.filter(
    (path) => fs.exists(join(root, path)) && !named.some((other) => path.startsWith(`${other}/`)),
  );
  if (present.length === 0) throw new Fault("is not there any more", { file: named[0] });
  const [id, record] = [crypto.randomUUID().slice(0, 13), { title, deleted: Date.now(), paths: present }];
  const folder = join(root, BIN_FOLDER, id);
  ignoreInGit(fs, join(root, BIN_FOLDER));
  writeAtomically(fs, join(folder, RECORD), JSON.stringify({ version: 1, ...record }, null, 2));
  moveTogether(
    fs,
    present.map((path) => [join(root, path), join(folder, "files", path)]),
  );
  return { id, ...record };
}

/** The newest first. */
export function binEntries({ fs, root }: Place): BinEntry[] {
  const entries = fs.list(join(root, BIN_FOLDER)).flatMap((id) => {
    const folder = join(root, BIN_FOLDER, id);
    try {
      const record = readRecord(fs, join(folder, RECORD), recordSchema, "");
      // A run may have been killed halfway.
      const paths = record.paths.filter((path) => fs.exists(join(folder, "files", within(root, path))));
      return paths.length > 0 ? { id, ...record, paths } : [];
    } catch (error) {
      faultsIn(error);
      return [];
    }
  });
  return entries.sort((a, b) => b.deleted - a.deleted);
}

/** Puts all of an entry back, or nothing where a file has taken the place of one of them. */
export function restoreFromBin(place: Place, id: string): BinEntry {
  const { fs, root } = place;
  const entry = binEntries(place).find((each) => each.id === id);
  if (!entry) throw new Fault("that is not in the bin any more");
  const folder = join(root, BIN_FOLDER, id);
  const movesOf = (path: string): [string, string][] => {
    const [from, to] = [join(folder, "files", path), join(root, path)];
    if (!fs.exists(to)) return [[from, to]];
    if (fs.stat(from)?.isFolder && fs.stat(to)?.isFolder)
      return fs.list(from).flatMap((name) => movesOf(join(path, name)));
    throw new Fault("has taken the place of what was deleted", {
      file: path,
      hint: "Rename or delete it, and try again. Nothing was changed.",
    });
  };
  moveTogether(fs, entry.paths.flatMap(movesOf));
  fs.remove(folder);
  return entry;
}
