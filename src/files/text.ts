import { readFileSync, statSync } from "node:fs";
import { Fault, within } from "../exercise/fault.ts";
import { LIMITS, megabytes } from "../exercise/limits.ts";
import { diskFault } from "./disk-fault.ts";

// Node's own decoder reads this range as Latin-1 in some versions.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

const UTF8_SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g;

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 8) return "utf-16le";
  return zerosAt(0) > head.length / 8 ? "utf-16be" : undefined;
}

/** The text of UTF-8 or UTF-16 bytes, or undefined when they are in a legacy code page. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(utf16Order(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

/** One form of line ends and accents, however the file was saved. */
export function cleanText(text: string): string {
  return text
    .replace(/^\ufeff+/, "")
    .replace(/\r*\n|\r/g, "\n")
    .normalize("NFC");
}

/** Windows-1252, or UTF-8 with some of that pasted in. Other code pages cannot be told apart, and are refused. */
function decodeLegacy(bytes: Uint8Array): string {
  const raw = Buffer.from(bytes).toString("latin1");
  const pieces = raw.split(UTF8_SEQUENCE).map((piece) => Buffer.from(piece, "latin1"));
  const strays = raw.replace(UTF8_SEQUENCE, "").replace(/[^\x80-\xff]/g, "").length;
  if ((pieces.length - 1) / 2 >= Math.max(2, strays) && strays <= 3) {
    return pieces.map((piece, index) => (index % 2 ? piece.toString() : decodeWindows1252(piece))).join("");
  }
  // Western words never have so many accents in a row.
  const foreign = [...raw.matchAll(/[\x80-\xff]{4,}/g)].find(([run]) => new Set(run).size > 3);
  if (!foreign) return decodeWindows1252(bytes);
  throw new Fault("is in an encoding that cannot be told for sure", {
    line: raw.slice(0, foreign.index).split("\n").length,
    hint: "Save it in UTF-8.",
  });
}

/** For searching bytes of any kind. It never fails, and may guess wrong. */
export function decodeText(bytes: Uint8Array): string {
  return cleanText(decodeUnicode(bytes) ?? decodeWindows1252(bytes));
}

/** `shownAs` is the name that errors give the file. */
export function readBytes(path: string, shownAs: string, limit: number): Buffer {
  try {
    if (statSync(path).size <= limit) return readFileSync(path);
  } catch (error) {
    throw diskFault(error, "read", shownAs);
  }
  throw new Fault(`is larger than the limit of ${megabytes(limit)}`, {
    file: shownAs,
    hint: "Make it smaller, or split it.",
  });
}

export function readText(path: string, shownAs: string = path, limit: number = LIMITS.sourceBytes): string {
  const bytes = readBytes(path, shownAs, limit);
  if (bytes.includes(0) && (decodeUnicode(bytes) ?? "\0").includes("\0")) {
    throw new Fault("is not a text file", { file: shownAs, hint: "Save it as plain text, in UTF-8." });
  }
  return within({ file: shownAs }, () => cleanText(decodeUnicode(bytes) ?? decodeLegacy(bytes)));
}
