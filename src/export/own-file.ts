import { strFromU8, unzipSync } from "fflate";
import type { FileSystem } from "../files/file-system.ts";
import { Fault } from "../model/fault.ts";
import { DECLARATION } from "./xml.ts";

function isExport(bytes: Uint8Array): boolean {
  if (strFromU8(bytes.subarray(0, DECLARATION.length)) === DECLARATION) return true;
  try {
    return Object.values(unzipSync(bytes, { filter: ({ name }) => name === "imsmanifest.xml" })).some(
      isExport,
    );
  } catch {
    return false;
  }
}

/** An export may take the place of an earlier one, but not of an exercise or a roster that is named by a slip. */
export function refuseToReplace(fs: FileSystem, file: string): void {
  const bytes = fs.exists(file) ? fs.read(file) : undefined;
  if (!bytes?.length || isExport(bytes)) return;
  throw new Fault("is there already, and psetgen did not export it", {
    file,
    hint: "Move it elsewhere, and export again. Nothing was changed.",
    inTerminal: "Choose another name with --out. Nothing was changed.",
  });
}
