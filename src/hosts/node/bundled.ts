// `#bundled` in Node: the files that come with psetgen, by their paths from its folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "./package-root.ts";

export function bundledBytes(name: string): Uint8Array {
  return readFileSync(join(PACKAGE_ROOT, name));
}

export function bundledText(name: string): string {
  return readFileSync(join(PACKAGE_ROOT, name), "utf8");
}
