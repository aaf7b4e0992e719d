// The ways for text to leave a page: as a file, or on the clipboard.
import { make } from "./make.ts";

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The name is `parts`, with only what every file system takes, and then `.ENDING.json`. */
export function saveJson(parts: string[], ending: string, data: unknown): void {
  const stem = parts
    .map((part) => part.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").slice(0, 40))
    .filter(Boolean)
    .join("-");
  const json = `${JSON.stringify(data, null, 1)}\n`;
  saveFile(`${stem}.${ending}.json`, new Blob([json], { type: "application/json" }));
}

/** Gives false where the clipboard is closed to pages. The text then stays selected, to be copied by hand. */
export async function copyField(field: HTMLInputElement | HTMLTextAreaElement): Promise<boolean> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    return false;
  }
}
