import { open } from "node:fs/promises";
import type { LargeZip } from "../../files/zip.ts";
import { disk } from "./disk.ts";

export function zipOnDisk(path: string): LargeZip {
  return {
    size: disk.stat(path)?.size ?? 0,
    async read(start, length) {
      const file = await open(path);
      const { buffer, bytesRead } = await file
        .read(new Uint8Array(length), 0, length, start)
        .finally(() => file.close());
      return buffer.subarray(0, bytesRead);
    },
  };
}
