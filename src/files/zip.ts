// Reads zips by their central directory: a platform that streams a zip leaves the sizes out of the files' headers.
import { Readable } from "node:stream";
import type { Entry, ZipFile } from "yauzl";
import { Fault } from "../model/fault.ts";
import { decodeUnicode } from "./text.ts";

export interface ZipEntry {
  /** With forward slashes. It is the zip's word, so it must never be used as a path. */
  name: string;
  /** Unpacked. Reading stops with a fault where there is more, so a limit can be checked against it. */
  size: number;
  read(): Promise<Buffer>;
  chunks(): AsyncIterable<Buffer>;
}

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
}

async function* chunksOf(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted() ? "has a password" : "is packed in an unusual way";
    throw new Fault(cause, { hint: "Unpack the zip, and name its folder." });
  }
  try {
    yield* await zip.openReadStreamPromise(entry);
  } catch {
    throw new Fault("is damaged: it cannot be unpacked", { hint: "Download the zip again." });
  }
}

/** The files of a zip, from its bytes or its path. Those of a path must be read before the loop ends. */
export async function* zipEntries(source: Buffer | string): AsyncGenerator<ZipEntry> {
  const { default: yauzl } = await import("yauzl");
  // With its own decoding, the library refuses a whole zip for one odd name.
  const options = { decodeStrings: false };
  try {
    const zip = await (typeof source === "string"
      ? yauzl.openPromise(source, options)
      : yauzl.fromBufferPromise(source, options));
    for await (const entry of zip.eachEntry()) {
      const { generalPurposeBitFlag, fileNameRaw, extraFields, uncompressedSize: size } = entry;
      // macOS writes UTF-8 without saying so.
      const name =
        decodeUnicode(fileNameRaw)?.replaceAll("\\", "/") ??
        yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
      const chunks = () => chunksOf(zip, entry);
      if (!name.endsWith("/"))
        yield { name, size, chunks, read: () => Readable.from(chunks()).toArray().then(Buffer.concat) };
    }
  } catch {
    throw new Fault("is cut off or damaged", { hint: "Download it again." });
  }
}
