import markdownIt from "markdown-it";
import type { Files } from "../../model/exercise.ts";
import { placed } from "../../model/fault.ts";
import type { Passage } from "../../model/instance.ts";
import { type Addresses, addressAttributes } from "./addresses.ts";
import { listingHtml } from "./code/listing.ts";
import { withDescriptions } from "./descriptions.ts";
import { escapeHtml } from "./escape.ts";
import { type FrameContext, frameMark, withFrames } from "./frame.ts";
import { figureMark, withFigures } from "./inline-figures.ts";
import { withoutLayout } from "./latex/layout.ts";
import { withoutSiunitx } from "./latex/siunitx.ts";
import { indentationOf } from "./phrases.ts";
import { balanced, sanitize } from "./sanitize.ts";
import { BLANK, lineAt, segmentsOf } from "./segments.ts";
import { type MathsOutput, renderTex } from "./tex.ts";

export interface MarkdownContext extends Addresses, FrameContext {
  files?: Files;
  maths?: MathsOutput;
  /** On paper, where `\newpage` gives `PAGE_BREAK`. */
  hasPages?: boolean;
  /** Takes the place of typesetting, where something else renders the TeX. Figures then stay images. */
  formula?(tex: string, isDisplay: boolean): string;
  /** The HTML for `[[name]]`, or undefined to leave it as text. */
  blank?(name: string): string | undefined;
}

export const PAGE_BREAK = '<div class="page-break"></div>';

/** Formulas and blanks wait out Markdown and sanitising as private-use characters around a number. */
const HELD = /\ue000(\d+)\ue001/g;
const HELD_CODE = /\ue000c(\d+)\ue001/g;

// Indented code is off: indentation in generated text is nearly always an accident.
const parser = markdownIt({ html: true }).disable("code");
parser.normalizeLink = (url) => url;
parser.validateLink = () => true;
parser.inline.ruler.before("emphasis", "product", (state, silent) => {
  const isProduct =
    state.pos > 0 && /^[\p{L}\p{N})]\*[\p{L}\p{N}(]/u.test(state.src.slice(state.pos - 1, state.pos + 2));
  if (!isProduct) return false;
  if (!silent) state.pending += "*";
  state.pos++;
  return true;
});

parser.renderer.rules.fence = (tokens, index, _, env) => {
  const { content = "", info = "" } = tokens[index] ?? {};
  const { hold } = env as { hold(source: string, html: string): string };
  // Where Markdown alone sees a fence, it may hold formulas and blanks.
  const code = content.includes("\ue000") ? escapeHtml(content) : hold(content, listingHtml(content, info));
  return `<pre><code>${code}</code></pre>\n`;
};

function located<T>(line: () => number | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(error, { line: line() });
  }
}

/** As a style of its own, so that it goes along into exports. */
const unwrapped = (text: string, tag = "span") => `<${tag} style="white-space:pre">${text}</${tag}>`;

/** Long code may wrap at a single space. A break at several would hide them. */
function keepingSpaces(html: string, tag: string, text: string): string {
  if (!/^\s|\s$|\s\s|\t/.test(text)) return html;
  if (text.length <= 30) return unwrapped(text, tag);
  return `<${tag}>${text.replace(/(?:\s{2,}|^\s|\s$|\t)(?:&#?\w+;|\S)?/gu, (run) => unwrapped(run))}</${tag}>`;
}

function dressed(html: string): string {
  return (
    html
      // A blank may be a list of options, which a paragraph cannot hold.
      .replace(/<p>((?:(?!<\/?p>).)*\ue002.*?)<\/p>/gs, '<div class="p">$1</div>')
      .replace(/(?<!<pre>)<(code|tt|kbd|samp)>([^<\n]*)<\/\1>/g, keepingSpaces)
      .replace(/<img(?![^>]* alt=)/g, '<img alt=""')
      .replace(/<th( [^>]*)?>\s*<\/th>/g, "<td></td>")
      .replace(/<table\b/g, '<div class="wide"><table')
      .replaceAll("</table>", "</table></div>")
      .replaceAll("\ue002", "")
  );
}

/** Sanitised HTML. TeX that does not render and files that are missing are faults. */
export function renderMarkdown(passage: Passage, context: MarkdownContext = {}): string {
  const text = passage.text.replace(/[\ue000-\ue002]/g, "");
  const held: { source: string; html: string }[] = [];
  const hold = (source: string, html: string) => `\ue000${held.push({ source, html }) - 1}\ue001`;
  const formula = (tex: string, isDisplay: boolean, start: number) =>
    located(
      () => lineAt(passage, start),
      () => context.formula?.(tex, isDisplay) ?? renderTex(tex, isDisplay, context.maths),
    );
  const codes: string[] = [];
  const pieces = segmentsOf(text).map((segment) => {
    const { role, source, start } = segment;
    if (segment.kind === "maths") {
      const isQuoted = /(^|\n) *>[^\n]*$/.test(text.slice(Math.max(0, start - 200), start));
      const tex = isQuoted ? segment.tex.replace(/\n *>/g, "\n") : segment.tex;
      return hold(source, formula(tex, segment.isDisplay, start));
    }
    if (role === "definition" || role === "picture-setting") return "";
    if (segment.kind === "code") {
      // The indentation of a wrapped line is no part of its inline code.
      const code = /^``?(?!`)/.test(source) ? source.replace(/\n[ \t]+/g, "\n") : source;
      return `\ue000c${codes.push(code) - 1}\ue001`;
    }
    return withoutSiunitx(source, (tex) => hold(tex, formula(tex, false, start))).replace(
      BLANK,
      (blank, name: string) => {
        const html = context.blank?.(name);
        return html === undefined ? blank : `${hold(blank, html)}\ue002`;
      },
    );
  });
  const pageBreak = context.hasPages ? () => `${hold("", PAGE_BREAK)}\ue002` : undefined;
  const markdown = withoutLayout(pieces.join(""), pageBreak).replace(
    HELD_CODE,
    (_, index) => codes[Number(index)] ?? "",
  );
  const sourceOf = (index: string) => held[Number(index)]?.source ?? "";
  const html = sanitize(parser.render(markdown, { hold }), {
    plain: (value) => value.replace(HELD, (_, index) => sourceOf(index)).replaceAll("\ue002", ""),
    address: (url, isImage) =>
      located(
        () => lineAt(passage, Math.max(0, text.indexOf(url))),
        () =>
          (isImage && frameMark(url, context)) ||
          (isImage && !context.formula && context.maths !== "mathml" && figureMark(url, context.files)) ||
          addressAttributes(url, isImage, context.files ?? {}, context),
      ),
  });
  return withFrames(withFigures(withDescriptions(dressed(balanced(html)), context.lang)), context)
    .replace(HELD, (_, index) => held[Number(index)]?.html ?? "")
    .replaceAll(`<div class="p">${PAGE_BREAK}</div>`, PAGE_BREAK)
    .trim();
}

/** For labels and options, which are no paragraphs, and where `1.` or `>` starts no list or quotation. */
export function renderPhrase(text: string, context: MarkdownContext = {}): string {
  const line = text.trim();
  const indentation = indentationOf(text);
  if (indentation) return unwrapped(indentation) + renderPhrase(line, context);
  if (/^[\p{L}\p{N} .,;:+>=-]*$/u.test(line)) return escapeHtml(line);
  const markdown = line.includes("\n")
    ? line
    : line.replace(/^(\d*)((?<=\d)[.)](?= )|(?<!\d)(?:[>#]|[-+*](?= |$)))/, "$1\\$2");
  const html = renderMarkdown({ text: markdown }, context);
  return /^<p>((?:(?!<p>).)*)<\/p>$/s.exec(html)?.[1] ?? html;
}
