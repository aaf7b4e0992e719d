import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { PACKAGE_ROOT } from "../hosts/node/package-root.ts";
import { writeAtomically } from "./atomic-write.ts";

export function template(name: string): string {
  return readFileSync(join(PACKAGE_ROOT, "templates", name), "utf8");
}

export function titleLine(title: string): string {
  return stringify({ title }, { lineWidth: 0 }).trim();
}

/** `mean-value` gives "Mean value". */
export function titleFrom(name: string): string {
  const words = name.replace(/[-_]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Writes the files that do not exist yet, and gives their names. */
export function writeMissing(folder: string, files: Record<string, string>): string[] {
  const missing = Object.entries(files).filter(([name]) => !existsSync(join(folder, name)));
  for (const [name, content] of missing) writeAtomically(join(folder, name), content);
  return missing.map(([name]) => name);
}
