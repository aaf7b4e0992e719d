import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** SHA-256 of any JSON data, the same in Node and in the browser. */
export function hashOf(data: unknown): string {
  return bytesToHex(sha256(JSON.stringify(data)));
}
