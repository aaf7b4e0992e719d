import type { Files } from "../../../../model/exercise.ts";
import { fileNameIn } from "../../../render/addresses.ts";
import { escapeHtml } from "../../../render/escape.ts";

/** Stands before an image that a chunk made, whose caption is in the text already. */
export const CAPTIONED = "\ue017";

/** Plots are SVG here, and supplements are in one folder, whatever the text expects. */
export function fileFor(url: string, files: Files): string {
  const name = fileNameIn(url);
  const base = name.slice(name.lastIndexOf("/") + 1);
  const stem = base.replace(/\.(png|pdf|svg|eps|jpe?g)$/i, "");
  const siblings = ["svg", "png", "jpg", "jpeg"].map((ending) => `${stem}.${ending}`);
  // No browser shows a PDF as an image. Sweave names a plot after the file and the chunk.
  const exact = [name, base];
  const candidates = /\.(pdf|eps)$/i.test(name) ? [...siblings, ...exact] : [...exact, ...siblings];
  const plots = [...stem.slice(0, 200).matchAll(/-/g)].map(({ index }) => `${stem.slice(index + 1)}-1.svg`);
  const found = [`${stem}.tikz`, ...candidates, ...plots].find((candidate) =>
    Object.hasOwn(files, candidate),
  );
  return found === undefined || /^\w+:/.test(url) ? url : encodeURI(found);
}

export function lengthOf(size: string): string | undefined {
  const [, share] = /^([\d.]*)\\(?:text|line|column)width$/.exec(size) ?? [];
  if (share !== undefined) return `${Math.round(Number(share || 1) * 100)}%`;
  return /^[\d.]+(px|cm|mm|in|pt|em|%)?$/.test(size) ? size.replace(/\d$/, "$&px") : undefined;
}

export function image(alt: string, url: string, attributes = ""): string {
  const sizes = [...attributes.matchAll(/\b(width|height)\s*=\s*["']?([^\s"',}]+)/g)].flatMap(
    ([, side, size = ""]) => (lengthOf(size) ? `${side}:${lengthOf(size)}` : []),
  );
  if (sizes.length === 0) return `![${alt}](${/[\s()]/.test(url) ? `<${url}>` : url})`;
  // A tag alone on its line would switch Markdown off for the lines after it.
  return `<span><img src="${escapeHtml(url)}" alt="${escapeHtml(alt)}" style="${sizes.join(";")}"></span>`;
}
