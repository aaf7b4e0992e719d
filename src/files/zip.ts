// Reads zips by their central directory: a platform that streams a zip leaves the sizes out of the files' headers.
import type { FileEntry } from "@zip.js/zip.js";
import { Fault } from "../model/fault.ts";

export interface ZipEntry {
  /** With forward slashes. It is the zip's word, so it must never be used as a path. */
  name: string;
  /** Unpacked. Reading stops with a fault where there is more, so a limit can be checked against it. */
  size: number;
  read(): Promise<Uint8Array>;
  chunks(): AsyncIterable<Uint8Array>;
}

/** A zip that is too large to be read at once. */
export interface LargeZip {
  size: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

const [STORED, DEFLATED] = [0, 8];

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
}

async function* chunksOf(entry: FileEntry): AsyncIterable<Uint8Array> {
  if (entry.encrypted || ![STORED, DEFLATED].includes(entry.compressionMethod)) {
    const cause = entry.encrypted ? "has a password" : "is packed in an unusual way";
    throw new Fault(cause, { hint: "Unpack the zip, and use its files." });
  }
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  const unpacked = entry.getData(writable);
  const failed = unpacked.then(() => new Promise<never>(() => {}));
  failed.catch(() => {});
  try {
    for (;;) {
      const { done, value } = await Promise.race([failed, reader.read()]);
      if (done) break;
      yield value;
    }
    await unpacked;
  } catch {
    throw new Fault("is damaged: it cannot be unpacked", { hint: "Download the zip again." });
  } finally {
    await reader.cancel().catch(() => {});
  }
}

async function bytesOf(entry: FileEntry): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksOf(entry)) chunks.push(chunk);
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
}

export async function* zipEntries(source: Uint8Array | LargeZip): AsyncGenerator<ZipEntry> {
  const { Reader, Uint8ArrayReader, ZipReader } = await import("@zip.js/zip.js/lib/zip-core-native.js");
  const reader =
    source instanceof Uint8Array
      ? new Uint8ArrayReader(source)
      : Object.assign(new Reader(source), { size: source.size, readUint8Array: source.read });
  // Otherwise the library refuses a whole zip for one odd name.
  const zip = new ZipReader(reader, { useWebWorkers: false, strictness: "tolerant" });
  const damaged = new Fault("is cut off or damaged", { hint: "Download it again." });
  let isWhole: boolean | undefined;
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      isWhole ||= entry.offset === 0;
      const name = entry.filename.replaceAll("\\", "/");
      if (entry.directory || name.endsWith("/")) continue;
      yield { name, size: entry.uncompressedSize, chunks: () => chunksOf(entry), read: () => bytesOf(entry) };
    }
  } catch {
    throw damaged;
  }
  // Where the directory is cut off, the library finds that of a zip inside this one.
  if (isWhole === false) throw damaged;
}
