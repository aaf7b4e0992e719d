// The lines that stand over a piece of text, however the author has set them off.
import { segmentsOf } from "../../render/segments.ts";
import { type Meaning, meaningOf } from "./heading-words.ts";

export interface Heading {
  title: string;
  start: number;
  end: number;
  /** From 1 to 6, and `LINE` for a line in bold or the like. */
  level: number;
  meaning?: Meaning;
  /** As in `## Question [3]`. */
  points?: number;
}

export const LINE = 7;

const LONGEST = 200;
/** What `withoutComments` leaves of a comment may end a line, and holds line ends of its own. */
const LINES = /^(?:#<!\n*>#|.)+$/gm;
const COMMENTS = /#<!\n*>#/g;
const UNITS = "points?|pts?|marks?|punkte?|puntos?|pontos?|punt[io]?|punten|балл(?:а|ов)?|be|p";
const AMOUNT = String.raw`(\d{1,6}(?:[.,]\d+)?)`;
const POINTS = new RegExp(
  String.raw`\s*(?:\[\s*${AMOUNT}\s*(?:${UNITS})?\.?\s*\]|\(\s*${AMOUNT}\s*(?:${UNITS})\.?\s*\))[:.]?$`,
  "iu",
);
const MARKED = /^ {0,3}(#{1,6})(?![#<])\s*(.*?)(?:\s*#+)?$/;
const HTML = /^\s*<h([1-6])\b[^>]*>(.*)<\/h\1>$/i;
const LATEX = /^\s*\\((?:sub)*)(?:section|paragraph)\*?\{(.*)\}$/;
const UNDERLINE = /^\n {0,3}(?:(=+)|-+)[ \t]*$/m;
const EMPHASES = [
  /^([\s>]*(\*{1,3}|_{1,3})(?=[^\s*_])(?<title>.*?)(?<=\S)\2[:.]?)/,
  /^([\s>]*(?:<p>)?<(b|strong|u|i|em)>(?<title>.*?)<\/\2>[:.]?(?:<\/p>)?)/i,
  /^([\s>]*\\(?:textbf|textit|emph|underline)\{(?<title>.*?)\}[:.]?)/,
];

type Found = Pick<Heading, "title" | "level" | "meaning" | "points"> & { length?: number };

function marked(title: string, level: number): Found {
  const { 0: ending = "", 1: bare, 2: named } = POINTS.exec(title) ?? [];
  const meaning = meaningOf(title.slice(0, title.length - ending.length), true);
  const amount = meaning?.kind === "question" ? (bare ?? named) : undefined;
  return { title, level, meaning, points: amount ? Number(amount.replace(",", ".")) : undefined };
}

function titled(title: string, level: number, length?: number): Found {
  return { title, level, length, meaning: meaningOf(title.replace(/<[^>]*>/g, ""), false) };
}

/** Bold words may also open the paragraph, as in `**Solution:** x = 4`. A hint written so is meant to be printed. */
function emphasised(line: string, startsParagraph: boolean): Found | undefined {
  const match = EMPHASES.map((form) => form.exec(line)).find(Boolean);
  const title = match?.groups?.title;
  // In the middle of a paragraph, a word in bold may just have a line to itself.
  if (!match || !title || (!startsParagraph && /^\p{Ll}/u.test(title))) return undefined;
  if (match[0].length === line.length) return titled(title, LINE);
  const found = titled(title, LINE, match[0].length);
  const isLabel = /[:.]$/.test(title) || /[:.]$/.test(match[0]);
  return isLabel && found.meaning?.kind === "solution" && found.meaning.certainty === "clear"
    ? found
    : undefined;
}

function headingOn(whole: string, below: string, startsParagraph: boolean): Found | undefined {
  const line = whole.replace(COMMENTS, "").trimEnd().slice(0, LONGEST);
  const [, hashes, title = ""] = MARKED.exec(line) ?? [];
  if (hashes) return marked(title, hashes.length);
  const html = HTML.exec(line);
  if (html) return titled(html[2] ?? "", Number(html[1]));
  const latex = LATEX.exec(line);
  if (latex) return titled(latex[2] ?? "", 2 + (latex[1] ?? "").length / "sub".length);
  const underline = UNDERLINE.exec(below);
  if (underline?.index === 0 && startsParagraph)
    return titled(line.trim(), underline[1] ? 1 : 2, whole.length + underline[0].length);
  const label = startsParagraph && /^\p{Lu}[^:]*:$/u.test(line) && titled(line, LINE);
  return label && label.meaning?.certainty === "clear" ? label : emphasised(line, startsParagraph);
}

/** All outside code, whatever their words. */
export function headingsIn(text: string): Heading[] {
  const code = segmentsOf(text).filter(({ kind }) => kind === "code");
  const endOf = (at: number) => (code[at]?.start ?? Infinity) + (code[at]?.source.length ?? 0);
  let [next, lastEnd] = [0, -2];
  return [...text.matchAll(LINES)].flatMap(({ 0: line, index: start }) => {
    while (endOf(next) <= start) next++;
    const end = start + line.length;
    const startsParagraph = start > lastEnd + 1;
    if (!line.trim() || start > (code[next]?.start ?? Infinity)) return [];
    const found = headingOn(line, text.slice(end, end + LONGEST), startsParagraph);
    if (!found) lastEnd = end;
    if (!found) return [];
    const { length = line.length, ...heading } = found;
    return { ...heading, start, end: start + length };
  });
}
