// Turns a filled template into a passage: HTML on one line, in which Markdown finds nothing but maths and blanks.

import { type Alternative, matchesOf } from "../../render/closings.ts";
import { escapeHtml } from "../../render/escape.ts";
import { partLetter } from "../../render/part-letter.ts";
import { BLANK_MARK, hasBlank, INCLUDE_MARK } from "./marks.ts";

export interface HtmlContext {
  /** What stands for an image. `attributes` is the rest of its tag. */
  image(source: string, attributes: string): string;
  /** Keeps an inline drawing as a file, and gives its name. */
  drawing(svg: string): string;
  /** The address of a link, or undefined to leave its text plain. */
  address(href: string): string | undefined;
}

const PIECES: Alternative[] = [
  [String.raw`<!--[\s\S]*?-->`, "-->"],
  ["<[?!][^>]*>", ">"],
  [String.raw`<script\b[\s\S]*?</script\s*>`, String.raw`</script\s*>`],
  [String.raw`<style\b[\s\S]*?</style\s*>`, String.raw`</style\s*>`],
  `<a class="headerlink".{0,500}?</a>`,
  [String.raw`(?<svg><svg\b[\s\S]*?</svg\s*>)`, String.raw`</svg\s*>`],
  [String.raw`<pre\b[^<>]*>(?<pre>[\s\S]*?)</pre\s*>`, String.raw`</pre\s*>`],
  [String.raw`(?<inline>\\\([\s\S]*?\\\))`, String.raw`\\\)`],
  [String.raw`(?<display>\\\[[\s\S]*?\\\])`, String.raw`\\\]`],
  String.raw`(?<dollars>\$\$[\s\S]*?\$\$)`,
  [
    String.raw`(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[\s\S]{0,5000}?\\end\{\k<name>\})`,
    String.raw`\\end\{`,
  ],
  String.raw`<(?<slash>/?)(?<tag>[a-z][a-z0-9]*)(?<attributes>(?:[\s/](?:(?:"[^"]*"|'[^']*'|[^<>"'])*|[^<>]*))?)>`,
  [INCLUDE_MARK, String.raw`\ue011`],
  BLANK_MARK,
  String.raw`(?<text>[^<\\$\ue010\ue012]+|[\s\S])`,
];
const BLOCK_START = /<(div|p|pre|[ou]l|dl|table|h[1-6]|blockquote|figure|hr|center|details)\b|!\[\]\(/;
const KEPT =
  /^(a|abbr|b|br|caption|cite|code|col|colgroup|d[dt]|del|em|figcaption|i|ins|kbd|li|mark|q|s|samp|small|span|strike|strong|su[bp]|summary|t[dhrt]|t(body|head|foot)|u|var)$/;
const RENAMED: Record<string, string> = {
  section: "div",
  article: "div",
  main: "div",
  nav: "div",
  aside: "blockquote",
};
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };

function unescaped(html: string): string {
  return html.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|(amp|lt|gt|quot|nbsp));/gi, (_, decimal, hex, name) =>
    name ? (NAMED[name.toLowerCase()] ?? "") : String.fromCodePoint(Number(decimal ?? `0x${hex}`)),
  );
}

export function attributeIn(attributes: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(attributes);
  return value ? unescaped(value.slice(1).join("")) : undefined;
}

const numbered = (sign: string) => `&#${sign.charCodeAt(0)};`;

/** MathJax takes an accent as an index without braces, and any environment outside a formula. */
function formula(source: string): string {
  const tex = unescaped(source)
    .replace(/(?<=[_^])\\(?:bar|hat|vec|tilde|dot|overline|sqrt)\{[^{}]*\}/g, "{$&}")
    .replace(/(?<!\\)%/g, "\\%")
    .replace(/\s+/g, " ");
  return tex.startsWith("\\begin") ? `\\[${tex}\\]` : tex;
}

function element(slash: string, written: string, attributes: string, context: HtmlContext): string {
  const tag = RENAMED[written] ?? written;
  if (tag === "img") return slash ? "" : context.image(attributeIn(attributes, "src") ?? "", attributes);
  if (!BLOCK_START.test(`<${tag}>`) && !KEPT.test(tag)) return "";
  if (slash) return `</${tag}>`;
  const href = tag === "a" ? context.address(attributeIn(attributes, "href") ?? "") : undefined;
  const rest = attributes.replace(/\s(?:class|id|href|role)\s*=\s*(?:"[^"]*"|'[^']*'|\S+)|\/$/gi, "");
  return `<${tag}${href ? ` href="${escapeHtml(href)}"` : ""}${rest.replace(/\s+/g, " ").trimEnd()}>`;
}

/** `signs` are those of its text that Markdown would act on. */
function markup(html: string, context: HtmlContext, signs: RegExp): string {
  const pieces = [...matchesOf(html, PIECES, "gi")].map(({ groups = {} }) => {
    const maths = groups.inline ?? groups.display ?? groups.dollars ?? groups.environment;
    const { svg, pre, slash = "", tag, attributes = "", item, blank, text = "" } = groups;
    if (svg) return `<img src="${context.drawing(svg)}">`;
    if (pre)
      return `<pre>${pre.replace(/<\/?(span|small)\b[^<>]*>/g, "").replace(/\n| (?= )/g, numbered)}</pre>`;
    if (maths) return formula(maths);
    if (tag) return element(slash, tag.toLowerCase(), attributes, context);
    if (item) return `![](${item})`;
    return blank
      ? `[[${partLetter(Number(blank))}]]`
      : text.replace(signs, numbered).replace(/[\t\n\r]/g, " ");
  });
  return pieces.join("").replace(/ {2,}/g, " ").trim();
}

/** For labels and options. */
export function phraseOf(html: string, context: HtmlContext): string {
  return markup(html, context, /[<$`[\\*_~]/g);
}

/** A text without blocks stays inline, so that another can include it in the middle of a sentence. */
export function passageOf(html: string, context: HtmlContext): string {
  const text = markup(html, context, /[<$`[\\]/g);
  const blockAt = text.search(BLOCK_START);
  if (blockAt < 0 && !hasBlank(html)) return `<span>${phraseOf(html, context)}</span>`;
  // A paper puts the question's number before an opening paragraph.
  const [opening, rest] = blockAt < 0 ? [text, ""] : [text.slice(0, blockAt), text.slice(blockAt)];
  return (opening && `<p>${opening.trim()}</p>`) + (rest && `<div>${rest}</div>`);
}
