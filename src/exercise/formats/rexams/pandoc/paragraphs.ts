// In pandoc's Markdown a paragraph goes on until a blank line. CommonMark lets a sign at a line's start end it.
import type { Held } from "../text/held.ts";
import { isOnlyTags } from "../text/html.ts";

const BULLET = /^\s*([-+*]|\d{1,9}[.)])(?:\s+(\S.*)?)?$/;
const ITEM = /^\s*(?:[-+*]|\(?(?:\d+|[a-zA-Z]|[ivx]+|#|@\w*)[.)])(?:\s|$)/;
const ENDS_SENTENCE = /[.:?!\\][)*_"”]{0,3}$|<br ?\/?>$/;
const STARTS_WITH_WORD = /^[*_"“([]*\p{L}{2}/u;
const RULE = /^\s*(?:-{3,}|\*{3,}|_{3,})\s*$/;
/** After one of these, a new block starts. */
const ENDS_BLOCK =
  /^\s*(?:#{1,6} |\||:::|={3})|(?:\\end\{[\w*]+\}|<\/(?:p|div|table|center|h\d|[ou]l)>|-->)$/;
const ONLY_COMMAND = /^\s*\\[a-zA-Z]+\*?(?:\{[^{}]*\})*$/;

/** What follows the bullet in each of the first items of a would-be list. */
function entriesFrom(lines: string[], start: number): string[] {
  const kindOf = (line = "") => BULLET.exec(line)?.[1]?.replace(/\d+/, "1");
  const near = lines.slice(start, start + 12);
  return near.filter((line) => kindOf(line) === kindOf(near[0])).map((line) => BULLET.exec(line)?.[2] ?? "");
}

/** Pandoc would run it into the paragraph, but nobody could take its bullets for signs. */
function isPlainlyList(lines: string[], at: number, followsSentence: boolean): boolean {
  const entries = entriesFrom(lines, at);
  const [hasWords, hasSeveral] = [entries.every((entry) => STARTS_WITH_WORD.test(entry)), entries.length > 1];
  const maySubtract =
    /^\s*[-+]/.test(lines[at] ?? "") && entries.some((entry) => /^[\d.,]+\s*(?:[-+*/=]|$)/.test(entry));
  return followsSentence ? hasWords || (hasSeveral && !maySubtract) : hasWords && hasSeveral;
}

function escaped(line: string): string {
  return line.replace(/[-+*>#.)]/, "\\$&");
}

/** For text whose code and formulas are held. */
export function withWholeParagraphs(text: string, held: Held): string {
  const lines = text.split("\n");
  let [length, environments] = [0, 0];
  let container: "list" | "quotation" | undefined;
  const result = lines.map((line, at) => {
    const before = (lines[at - 1] ?? "").trimEnd();
    const isLatex = environments > 0;
    environments = Math.max(0, environments + line.split("\\begin{").length - line.split("\\end{").length);
    const endsBlock = [ENDS_BLOCK, RULE, ONLY_COMMAND].some((pattern) => pattern.test(before));
    length =
      !before || endsBlock || isOnlyTags(before) || held.kindAtEnd(before) === "block" ? 0 : length + 1;
    if (!line.trim() || isLatex) return line;
    if (length === 0) {
      if (ITEM.test(line)) container = "list";
      else if (/^\s*>/.test(line)) container = "quotation";
      else if (!/^\s/.test(line) && !before) container = undefined;
      return line;
    }
    const followsSentence = ENDS_SENTENCE.test(before.slice(-10)) || held.kindAtEnd(before) === "display";
    // Only one line can be a heading.
    if (/^\s*-{3,}\s*$/.test(line)) return length > 1 ? `\n${line}` : line;
    if (/^\s*(?:>|#(?:\s|$))/.test(line)) {
      const isMeant = followsSentence && STARTS_WITH_WORD.test(line.replace(/^[\s>#]+/, ""));
      if (line.trim()[0] === ">" && isMeant) container = "quotation";
      return isMeant || container === "quotation" ? line : escaped(line);
    }
    if (container === "list" || !BULLET.test(line) || /^\s*(?!1[.)])\d/.test(line)) return line;
    if (!isPlainlyList(lines, at, followsSentence)) return escaped(line);
    container = "list";
    return line;
  });
  return result.join("\n");
}
