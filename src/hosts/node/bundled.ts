// `#bundled` in Node: the files that come with psetgen, by their paths from its folder.
import { readFileSync } from "node:fs";
import { join } from "pathe";
import { dependencyFolder, PACKAGE_ROOT } from "./package-root.ts";

/** A path from which the host's file system can read or copy it. */
export function bundledPath(name: string): string {
  return join(PACKAGE_ROOT, name);
}

export function bundledText(name: string): string {
  return readFileSync(bundledPath(name), "utf8");
}

/** A file of an installed package. */
export function dependencyBytes(dependency: string, name: string): Uint8Array {
  return readFileSync(join(dependencyFolder(dependency), name));
}
