// The manifests that --force replaced. Their papers may be in students' hands, and only they can mark those.
import { existsSync, readdirSync } from "node:fs";
import { join } from "pathe";
import type { OutputFolder } from "../files/output-folder.ts";
import { BOXES_FILE, filesForScanning } from "../marking/scans/printed/boxes.ts";
import { MANIFEST_FILE } from "./manifest.ts";

export const REPLACED = "replaced";
const RECORDS = [MANIFEST_FILE, BOXES_FILE, "key.csv"];

function keepRecords(output: OutputFolder, from: string, to: string): void {
  for (const name of [...RECORDS, ...filesForScanning(join(output.path, from))]) {
    if (existsSync(join(output.path, from, name)))
      output.copy(`${to}/${name}`, join(output.path, from, name));
  }
}

/** Carries the earlier ones over, and adds the folder's present manifest if that is being replaced. Gives a note. */
export function keepReplaced(output: OutputFolder, isReplacing: boolean): string | undefined {
  const folder = join(output.path, REPLACED);
  const numbers = (existsSync(folder) ? readdirSync(folder) : []).filter((name) => /^\d+$/.test(name));
  for (const number of numbers) keepRecords(output, `${REPLACED}/${number}`, `${REPLACED}/${number}`);
  if (!isReplacing) return undefined;
  const place = `${REPLACED}/${Math.max(0, ...numbers.map(Number)) + 1}`;
  keepRecords(output, "", place);
  return `The papers that were replaced can still be scanned, or typed in with their own codes. Their keys are in ${join(output.path, place)}.`;
}
