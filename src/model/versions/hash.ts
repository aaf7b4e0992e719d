import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** Node's own is many times as fast, which counts where the data holds pictures. */
const native = globalThis.process?.getBuiltinModule?.("node:crypto");

/** SHA-256, the same in Node and in the browser. */
export function hashOfBytes(bytes: Uint8Array | string): string {
  return native ? native.createHash("sha256").update(bytes).digest("hex") : bytesToHex(sha256(bytes));
}

/** Of any JSON data. */
export function hashOf(data: unknown): string {
  return hashOfBytes(JSON.stringify(data));
}
