// A zip of scans, as a copier or a cloud folder gives it. Its files are read from a temporary folder.

import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { join } from "pathe";
import { isZip, zipEntries } from "../../../files/zip.ts";
import { isClutter, isScanName } from "../../../marking/scans/files.ts";
import { SCAN_LIMITS } from "../../../marking/scans/limits.ts";
import { fileProblem, type Problem } from "../../../marking/scans/problems.ts";
import type { ScanFile } from "../../../marking/scans/scanner.ts";
import { Fault } from "../../../model/fault.ts";
import { megabytes } from "../../../model/limits.ts";
import { diskFault } from "../disk-fault.ts";
import { type TemporaryFolder, temporaryFolder } from "../temporary-folder.ts";
import { zipOnDisk } from "../zip-on-disk.ts";

async function startsAsZip(path: string): Promise<boolean> {
  // Whoever reads the file next says why it cannot be read.
  const [head] = await createReadStream(path, { end: 3 })
    .toArray()
    .catch(() => []);
  return head !== undefined && isZip(head);
}

/** Gathers files, with the scans in each zip in its place. */
export class Unpacker {
  readonly files: ScanFile[] = [];
  /** What the zips hold that is no scan. */
  readonly skipped: string[] = [];
  readonly failures: Problem[] = [];
  #folder: TemporaryFolder | undefined;
  #count = 0;

  /** `left` is what the outermost zip may still unpack to. */
  async add(
    file: ScanFile,
    depth = 0,
    left = { bytes: SCAN_LIMITS.zipBytes, files: SCAN_LIMITS.filesPerZip },
  ): Promise<void> {
    if (!(await startsAsZip(file.path))) return void this.files.push(file);
    await this.#trying(file.name, async () => {
      if (depth === SCAN_LIMITS.zipDepth) throw new Fault("lies too deep in other zips. Unpack it");
      const wanted = (name: string) => !isClutter(name) && isScanName(name);
      const before = left.files;
      for await (const { name, size } of zipEntries(zipOnDisk(file.path))) {
        if (wanted(name)) Object.assign(left, { bytes: left.bytes - size, files: left.files - 1 });
        else if (!isClutter(name)) this.skipped.push(`${file.name}/${name}`);
      }
      if (left.files === before) throw new Fault("holds no scans");
      if (left.bytes < 0 || left.files < 0)
        throw new Fault(
          `holds more than ${megabytes(SCAN_LIMITS.zipBytes)} or ${SCAN_LIMITS.filesPerZip} scans. Unpack it, and name its folder`,
        );
      for await (const entry of zipEntries(zipOnDisk(file.path))) {
        if (!wanted(entry.name)) continue;
        const name = `${file.name}/${entry.name}`;
        await this.#trying(name, async () =>
          this.add({ path: await this.#written(entry.chunks()), name }, depth + 1, left),
        );
      }
    });
  }

  remove(): void {
    this.#folder?.remove();
  }

  async #written(chunks: AsyncIterable<Uint8Array>): Promise<string> {
    this.#folder ??= temporaryFolder();
    const path = join(this.#folder.path, String(++this.#count));
    await pipeline(chunks, createWriteStream(path)).catch((error) => {
      throw diskFault(error, "written", path);
    });
    return path;
  }

  async #trying(name: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.failures.push(
        fileProblem(name, null, [error.message, error.details.hint].filter(Boolean).join(". ")),
      );
    }
  }
}
