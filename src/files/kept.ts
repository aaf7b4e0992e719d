// Results that are kept to spare work. They are good for this very psetgen only, and losing one costs only time.
import { bundledText } from "#bundled";
import { writeAtomically } from "./atomic-write.ts";
import type { FileSystem } from "./file-system.ts";

let code: string | undefined;

function codeVersion(): string {
  code ??= bundledText("lib/version");
  return code;
}

export function readKept<T>(fs: FileSystem, path: string): T | undefined {
  try {
    const kept = JSON.parse(new TextDecoder().decode(fs.read(path)));
    return kept.version === 1 && kept.code === codeVersion() ? kept.data : undefined;
  } catch {
    return undefined;
  }
}

export function writeKept(fs: FileSystem, path: string, data: unknown): void {
  try {
    writeAtomically(fs, path, JSON.stringify({ version: 1, code: codeVersion(), data }));
  } catch {
    // The disk is full or read-only. The work is done again next time.
  }
}
