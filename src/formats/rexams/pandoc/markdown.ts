// Turns what pandoc reads beyond CommonMark into what the renderer takes. Lines stay where they are, if they can.
import type { Files } from "../../../exercise/exercise.ts";
import { fileNameIn } from "../../../render/addresses.ts";
import { escapeHtml } from "../../../render/escape.ts";
import { segmentsOf } from "../../../render/segments.ts";
import { withBlocks } from "./blocks.ts";
import { fromLatex, inFormula } from "./latex.ts";

/** Code and maths wait out the changes to the prose around them as private-use characters around a number. */
const HELD = /\ue012(\d+)\ue013/g;
const IMAGE =
  /!\[((?:[^[\]]|\[[^[\]]*\])*)\]\(\s*<?([^()<>"]*(?:\([^()]*\)[^()<>"]*)?)>?(?:"[^"]*")?\s*\)(\{[^{}]*\})?/g;

/** Plots are SVG here, and supplements are in one folder, whatever the text expects. */
function fileFor(url: string, files: Files): string {
  const name = fileNameIn(url);
  const base = name.replace(/.*\//, "");
  const found = [name, base, base.replace(/\.(png|pdf)$/, ".svg"), `${base}.svg`, `${base}.png`].find(
    (candidate) => Object.hasOwn(files, candidate),
  );
  return found === undefined || /^\w+:/.test(url) ? url : encodeURI(found);
}

function lengthOf(size: string): string | undefined {
  const [, share] = /^([\d.]*)\\(?:text|line|column)width$/.exec(size) ?? [];
  if (share !== undefined) return `${Math.round(Number(share || 1) * 100)}%`;
  return /^[\d.]+(px|cm|mm|in|pt|em|%)?$/.test(size) ? size.replace(/\d$/, "$&px") : undefined;
}

function image(alt: string, url: string, attributes = ""): string {
  const sizes = [...attributes.matchAll(/\b(width|height)\s*=\s*["']?([^\s"',}]+)/g)].flatMap(
    ([, side, size = ""]) => (lengthOf(size) ? `${side}:${lengthOf(size)}` : []),
  );
  if (sizes.length === 0) return `![${alt}](${/[\s()]/.test(url) ? `<${url}>` : url})`;
  // A tag alone on its line would switch Markdown off for the lines after it.
  return `<span><img src="${escapeHtml(url)}" alt="${escapeHtml(alt)}" style="${sizes.join(";")}"></span>`;
}

function prose(text: string, files: Files): string {
  return fromLatex(text)
    .replace(IMAGE, (_, alt, url, attributes) => image(alt, fileFor(url.trim(), files), attributes))
    .replace(/(?<!!)\[([^[\]]*)\]\{([.#][^{}]*|[^{}=]+=[^{}]*)\}/g, (_, words, attributes) =>
      /\.(underline|ul)\b/.test(attributes) ? `<u>${words}</u>` : words,
    )
    .replace(/(?<=\)|\ue013|^#+ .*)\{(?:[.#]\w|-\}|\w+=)[^{}\n]*\}?/gm, "")
    .replace(/^ *:::.*$/gm, "")
    .replace(/(?<!\\)\\[ \t]*(?=\n[ \t]*\n|$)/g, "")
    .replace(/(?<!\\)\\ (?!\s*\n)/g, "\u00a0")
    .replace(/(?<![\\[^])\^([^\s^[\]]+)\^/g, "<sup>$1</sup>")
    .replace(/(?<![\\~])~([^\s~/]+)~(?!~)/g, "<sub>$1</sub>")
    .replace(/(?<=[\p{L}\d.,)] ?)---?(?= ?[\p{L}\d(])(?![^\s]*[)>"]|[^<\n]*>)/gu, (dashes) =>
      dashes[2] ? "—" : "–",
    );
}

export function fromPandoc(source: string, files: Files): string {
  if (/^[\p{L}\d .,?()]*$/u.test(source)) return source.trim();
  const held: string[] = [];
  const masked = segmentsOf(withBlocks(source)).map(({ kind, source: text }) => {
    if (kind === "text") return text;
    if (text.startsWith("<!--")) return text.replace(/[^\n]/g, "").replace(/\n+/, (ends) => `<!--${ends}-->`);
    return `\ue012${held.push(kind === "maths" ? inFormula(text) : text) - 1}\ue013`;
  });
  return prose(masked.join(""), files)
    .replace(HELD, (_, index) => held[Number(index)] ?? "")
    .trim();
}
