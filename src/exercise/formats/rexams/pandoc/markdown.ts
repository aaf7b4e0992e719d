// Turns what pandoc reads beyond CommonMark into what the renderer takes. Lines stay where they are, if they can.
// A printed exam's fingerprint holds this text, so what CommonMark reads as pandoc does is left as it is.

import { escapeHtml } from "../../../render/escape.ts";
import { withoutSiunitx } from "../../../render/latex/siunitx.ts";
import { segmentsOf } from "../../../render/segments.ts";
import { inFormula, isTextTable } from "../latex/formula.ts";
import { fromLatex } from "../latex/prose.ts";
import { type Held, withoutHeldMarks } from "../text/held.ts";
import { withMarkdownInHtml } from "../text/html.ts";
import { type Translator, translation } from "../text/translation.ts";
import { withBlocks } from "./blocks.ts";
import { withInlines, withNotes } from "./inline.ts";
import { withCountedItems, withKeptLines } from "./lists.ts";
import { withWholeParagraphs } from "./paragraphs.ts";

const VERB = /\\verb([|!+=/"])(.{1,300}?)\1/g;

/** `\[in euros\]` within a line is how pandoc writes brackets, and no formula. */
function isEscapedBrackets(text: string, source: string, start: number): boolean {
  const isInLine =
    text[start - 1] === " " ||
    /^[ ,.;:]+\S/.test(text.slice(start + source.length, start + source.length + 3));
  return isInLine && /^\\\[(?! )[^\\^_=<>+*{}\n]*\\\]$/.test(source);
}

function masked(text: string, held: Held): string {
  const segments = segmentsOf(text).map((segment) => {
    const { source, start } = segment;
    if (segment.kind === "text")
      return source.replace(VERB, (_, __, code) => held.hold(`<code>${escapeHtml(code)}</code>`));
    if (segment.kind === "maths") {
      if (segment.isDisplay && isTextTable(segment.tex)) return masked(segment.tex, held);
      if (isEscapedBrackets(text, source, start)) return `&#91;${source.slice(2, -2)}&#93;`;
      return held.hold(inFormula(source), segment.isDisplay ? "display" : "other");
    }
    if (source.startsWith("<!--"))
      return source.replace(/[^\n]/g, "").replace(/\n+/, (ends) => `<!--${ends}-->`);
    if (/^[ \t>]*(?:```[^`\n]*\n|~~~)/.test(source)) return held.hold(source, "block");
    return held.hold(source, segment.role ? (segment.role === "picture" ? "picture" : "other") : "code");
  });
  return segments.join("");
}

function unwrapped(source: string): string {
  return source
    .replace(/`([^`\n]+)`\{=(?:html|latex|tex)\}/g, "$1")
    .replace(/^(?:% latex table generated in R .*\n% .*\n)/gm, "");
}

export const fromPandoc: Translator = (source, shared) => {
  if (/^[\p{L}\d .,?()]*$/u.test(source)) return source.trim();
  const { held, notes, setting } = translation(shared, true);
  const blocks = masked(withBlocks(shared.expand(unwrapped(withoutHeldMarks(source)))), held);
  const lines = withKeptLines(withCountedItems(withWholeParagraphs(blocks, held)));
  const latex = fromLatex(
    withoutSiunitx(withNotes(lines, notes), (tex) => held.hold(`$${tex}$`)),
    setting,
  );
  const foot = notes.foot();
  const prose = withInlines(latex + (foot && fromLatex(foot, setting)), shared.files, !shared.isPhrase);
  return held.restored(withMarkdownInHtml(prose, held)).trim();
};
