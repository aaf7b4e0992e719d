import { join } from "pathe";
import { stringify } from "yaml";
import { bundledText } from "#bundled";
import { writeAtomically } from "./atomic-write.ts";
import type { FileSystem } from "./file-system.ts";

export function template(name: string): string {
  return bundledText(`templates/${name}`);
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
export function writeMissing(fs: FileSystem, folder: string, files: Record<string, string>): string[] {
  const missing = Object.entries(files).filter(([name]) => !fs.exists(join(folder, name)));
  for (const [name, content] of missing) writeAtomically(fs, join(folder, name), content);
  return missing.map(([name]) => name);
}
