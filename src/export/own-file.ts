import { existsSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { Fault } from "../model/fault.ts";
import { DECLARATION } from "./xml.ts";

function isExport(bytes: Uint8Array): boolean {
  if (Buffer.from(bytes.subarray(0, DECLARATION.length)).toString() === DECLARATION) return true;
  try {
    return Object.values(unzipSync(bytes, { filter: ({ name }) => name === "imsmanifest.xml" })).some(
      isExport,
    );
  } catch {
    return false;
  }
}

/** An export may take the place of an earlier one, but not of an exercise or a roster that a slip in `--out` names. */
export function refuseToReplace(file: string): void {
  const bytes = existsSync(file) ? readFileSync(file) : undefined;
  if (!bytes?.length || isExport(bytes)) return;
  throw new Fault("is there already, and psetgen did not export it", {
    file,
    hint: "Choose another name with --out. Nothing was changed.",
  });
}
