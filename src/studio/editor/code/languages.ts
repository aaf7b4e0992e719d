import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import { python } from "@codemirror/lang-python";
import { yaml, yamlFrontmatter } from "@codemirror/lang-yaml";
import { HighlightStyle, type Language, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { r } from "@codemirror/legacy-modes/mode/r";
import { stex } from "@codemirror/legacy-modes/mode/stex";
import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { blanksIn, segmentsOf } from "../../../exercise/render/segments.ts";
import { layoutOf, type Span, TAG } from "./layout.ts";

const PYTHON = python();
const [R, TEX] = [StreamLanguage.define(r), StreamLanguage.define(stex)];
/** A longer text is scanned too slowly for every keystroke. */
const MOST_MARKED = 200_000;

export const isMarkdown = (file: string) => /\.md$/i.test(file);

/** By a file's ending, or the word after a fence. */
function codeLanguage(name: string): Language | null {
  if (/^\{?py(thon3?)?\b/i.test(name)) return PYTHON.language;
  if (/^\{?r\b/i.test(name)) return R;
  if (/^figure$/i.test(name)) return yaml().language;
  return /^(tikz|tex|latex|rnw)$/i.test(name) ? TEX : null;
}

/** The colours are the style sheet's, so that they follow light and dark. */
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName], class: "ed-keyword" },
  { tag: [tags.string, tags.url], class: "ed-string" },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], class: "ed-number" },
  { tag: [tags.comment, tags.meta, tags.processingInstruction, tags.labelName], class: "ed-comment" },
  { tag: tags.definition(tags.propertyName), class: "ed-setting" },
  { tag: [tags.heading, tags.strong], class: "ed-strong" },
  { tag: tags.emphasis, class: "ed-emphasis" },
]);

const FORMULA = /^(?:\$\$[\s\S]+?\$\$|\$[^$\n]+\$|\\\([\s\S]+?\\\)|\\\[[\s\S]+?\\\]|#<.*?>#|\[\[.*?\]\])/;

const MARKDOWN = markdown({
  base: markdownLanguage,
  codeLanguages: codeLanguage,
  completeHTMLTags: false,
  extensions: {
    remove: ["IndentedCode", "Superscript", "Subscript", "Emoji"],
    defineNodes: ["Verbatim"],
    parseInline: [
      {
        // In a formula, a tag or a blank, `*`, `_` and `<` mean nothing to Markdown.
        name: "Verbatim",
        before: "Escape",
        parse(context, next, at) {
          const [found] =
            ("$\\#[".includes(String.fromCharCode(next)) && FORMULA.exec(context.slice(at, at + 2000))) || [];
          return found ? context.addElement(context.elt("Verbatim", at, at + found.length)) : -1;
        },
      },
    ],
  },
});

/** Formulas and blanks are found by the code that will read the file, so what looks like one is one. */
function exerciseMarks(doc: Text) {
  if (doc.length > MOST_MARKED) return Decoration.none;
  const text = doc.toString();
  const { frontMatter, generator, body } = layoutOf(text);
  const marks: Range<Decoration>[] = [];
  const mark = (kind: string, from: number, length: number) =>
    marks.push(Decoration.mark({ class: kind }).range(from, from + length));
  const shade = ({ from, to }: Span) => {
    for (let line = doc.lineAt(from).number; line <= doc.lineAt(to - 1).number; line++)
      marks.push(Decoration.line({ class: "ed-shaded" }).range(doc.line(line).from));
  };
  for (const block of [frontMatter, generator]) if (block) shade(block);
  for (const { kind, role, source, start } of segmentsOf(text.slice(body))) {
    if (kind === "maths") mark("ed-maths", body + start, source.length);
    if (kind !== "maths" && !role) continue;
    for (const command of source.matchAll(/\\[a-zA-Z]+/g))
      mark("ed-keyword", body + start + command.index, command[0].length);
  }
  for (const tag of text.matchAll(TAG)) mark("ed-tag", tag.index, tag[0].length);
  for (const { at } of blanksIn(text.slice(body)))
    mark("ed-blank", body + at, text.indexOf("]]", body + at) + 2 - body - at);
  return Decoration.set(marks, true);
}

export function languageOfFile(file: string): Extension {
  const ending = file.replace(/^.*\./, "").toLowerCase();
  const marks = EditorView.decorations.compute(["doc"], ({ doc }) => exerciseMarks(doc));
  const prose = [yamlFrontmatter({ content: MARKDOWN }), PYTHON.support, marks];
  const own: Record<string, Extension> = { md: prose, rmd: prose, py: PYTHON };
  const language = /^(ya?ml|json)$/.test(ending) ? yaml() : (own[ending] ?? codeLanguage(ending) ?? []);
  return [language, syntaxHighlighting(COLOURS)];
}
