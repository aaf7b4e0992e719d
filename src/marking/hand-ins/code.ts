// A hand-in as a code to paste: a checksum and the deflated JSON, in base 32. Mail and chat programs wrap lines,
// change case and read "_" or "--" as markup, and none of that harms letters and digits.
import { sha256 } from "@noble/hashes/sha2";
import { deflateSync, strToU8 } from "fflate";
import type { HandIn } from "./hand-in.ts";

const DIGITS = "abcdefghijklmnopqrstuvwxyz234567";
export const CHECKSUM_BYTES = 4;

export function checksumOf(packed: Uint8Array): Uint8Array {
  return sha256(packed).subarray(0, CHECKSUM_BYTES);
}

/** Reads `values` as groups of `from` bits, and gives the whole groups of `to` bits. */
function regrouped(values: Uint8Array, from: number, to: number): Uint8Array {
  const groups = new Uint8Array(Math.floor((values.length * from) / to));
  let [held, bits, count] = [0, 0, 0];
  for (const value of values) {
    held = ((held << from) | value) & 0xffff;
    for (bits += from; bits >= to; bits -= to) groups[count++] = (held >> (bits - to)) & ((1 << to) - 1);
  }
  return groups;
}

export function codeOf(handIn: HandIn): string {
  const packed = deflateSync(strToU8(JSON.stringify(handIn)), { level: 9 });
  const bytes = [...checksumOf(packed), ...packed];
  const digits = regrouped(Uint8Array.from([...bytes, 0]), 8, 5).subarray(0, Math.ceil(bytes.length * 1.6));
  return `PSETGEN1.${Array.from(digits, (digit) => DIGITS[digit]).join("")}.END0`;
}

/** The bytes of each code in a text, an HTML page or a quoted mail. One that does not end gives undefined. */
export function codesIn(text: string): (Uint8Array | undefined)[] {
  const [, ...starts] = text.replace(/<\/?[a-z][^<>@]*>|&#?\w+;|\\[nr]/gi, "").split(/PSETGEN1\./i);
  return starts.map((rest) => {
    const plain = rest.toLowerCase().replace(/[^a-z\d.]/g, "");
    const end = plain.indexOf(".end0");
    if (end < 0) return undefined;
    return regrouped(
      Uint8Array.from(plain.slice(0, end), (digit) => DIGITS.indexOf(digit) & 31),
      5,
      8,
    );
  });
}
