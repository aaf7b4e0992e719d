// Results that are kept to spare work. They are good for this very psetgen only, and losing one costs only time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../hosts/node/package-root.ts";
import { writeAtomically } from "./atomic-write.ts";

let code: string | undefined;

function codeVersion(): string {
  code ??= readFileSync(join(PACKAGE_ROOT, "lib", "version"), "utf8");
  return code;
}

export function readKept<T>(path: string): T | undefined {
  try {
    const kept = JSON.parse(readFileSync(path, "utf8"));
    return kept.version === 1 && kept.code === codeVersion() ? kept.data : undefined;
  } catch {
    return undefined;
  }
}

export function writeKept(path: string, data: unknown): void {
  try {
    writeAtomically(path, JSON.stringify({ version: 1, code: codeVersion(), data }));
  } catch {
    // The disk is full or read-only. The work is done again next time.
  }
}
