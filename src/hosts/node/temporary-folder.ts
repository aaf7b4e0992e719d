import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { leftoversIn } from "../../files/leftovers.ts";
import { disk } from "./disk.ts";

const PREFIX = "psetgen-run-";

export interface TemporaryFolder {
  path: string;
  remove(): void;
}

function removeFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // On Windows, a program that is still ending holds on to it. A later run removes it.
  }
}

let hasSwept = false;

/** A new folder, which goes when the process ends at the latest. */
export function temporaryFolder(): TemporaryFolder {
  if (!hasSwept) leftoversIn(disk, tmpdir(), PREFIX).forEach(removeFolder);
  hasSwept = true;
  const path = realpathSync(mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`)));
  const remove = () => {
    process.off("exit", remove);
    removeFolder(path);
  };
  process.once("exit", remove);
  return { path, remove };
}
