import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** Node's own is many times as fast, which counts where the data holds pictures. */
const native = globalThis.process?.getBuiltinModule?.("node:crypto");

/** SHA-256 of any JSON data, the same in Node and in the browser. */
export function hashOf(data: unknown): string {
  const text = JSON.stringify(data);
  return native ? native.createHash("sha256").update(text).digest("hex") : bytesToHex(sha256(text));
}
