import { bundledPath, bundledText } from "#bundled";

/** A compiled entry point for the browser. All names are files in `ASSET_FOLDER`. */
export interface Asset {
  file: string;
  /** What it loads at once, itself first. */
  eager: string[];
  /** All that it may ever load. */
  all: string[];
}

export const ASSET_FOLDER = bundledPath("lib/assets");

let manifest: Record<string, Asset> | undefined;

/** `asset("page.ts")` is what was compiled from `page.entry.ts`. */
export function asset(name: string): Asset {
  manifest ??= JSON.parse(bundledText("lib/assets.json")) as Record<string, Asset>;
  const found = manifest[name];
  if (!found) throw new Error(`No entry point ${name} was compiled.`);
  return found;
}
