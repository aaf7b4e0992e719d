import { decodeFile, encodeText } from "../../model/base64.ts";
import type { Files } from "../../model/exercise.ts";

export function encodeTexts(texts: Record<string, string>): Files {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, encodeText(text)]));
}

/** The texts of the files whose names match. */
export function textsIn(files: Files, names: RegExp): string[] {
  return Object.entries(files).flatMap(([name, content]) => (names.test(name) ? [decodeFile(content)] : []));
}

/** Whether a relative path stays inside its folder. One that ends in a slash names a folder. */
export function isInnerPath(path: string): boolean {
  const parts = path.replace(/\/$/, "").split("/");
  return parts.every((part) => !/^\.{0,2}$|[\\\0]/.test(part) && part.length <= 255);
}
