/** A stretch of Markdown. Maths is found before Markdown sees it, so `_`, `*` and `|` in it are left alone. */
export type Segment = { source: string; start: number } & (
  | { kind: "text" | "code" }
  | { kind: "maths"; tex: string; isDisplay: boolean }
);

const ENVIRONMENTS = "(?:equation|eqnarray|align|alignat|gather|multline|displaymath)\\*?";
const OPENINGS = new RegExp(
  `^[ \\t>]*(\`{3,}(?=[^\`\\n]*$)|~{3,})|\`+|<(pre|code)\\b|<!--|\\\\begin\\{${ENVIRONMENTS}\\}|\\\\.|\\$\\$?`,
  "gm",
);
const PARAGRAPH_END = /\n[ \t]*\n/;

/** The next dollar sign that is not inside braces, as in `\text{if $x$}`. */
function closingDollar(text: string, from: number): number {
  let depth = 0;
  let first = -1;
  for (let at = from; at < Math.min(text.length, from + 5000); at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "{") depth++;
    else if (character === "}") depth--;
    else if (character === "$" && depth <= 0) return at;
    else if (character === "$" && first < 0) first = at;
    else if (character === "\n" && /^\n[ \t]*\n/.test(text.slice(at, at + 40))) break;
  }
  return first;
}

/** Pandoc's rule tells prices from formulas. What breaks it still counts when it can only be TeX. */
function isFormula(inside: string, before: string, after: string): boolean {
  const startsAsPrice = /^[\d.]/.test(inside);
  if (!inside.trim() || (startsAsPrice && /^\d/.test(after))) return false;
  const hasWords = /(?<![\\\p{L}])\p{L}{3,}/u.test(inside.replace(/\{[^{}]*\}/g, ""));
  if (startsAsPrice && /`|\[\[\w|\s\|\s.*\s\|\s*$/.test(inside)) return false;
  if (!/^\s|\s$/.test(inside)) return !(startsAsPrice && hasWords && /\s[(["']$/.test(inside));
  const isAfterNumber = /\d\s?$/.test(before);
  if (/\\[a-zA-Z]|[\^_]/.test(inside)) return !(hasWords && (startsAsPrice || isAfterNumber));
  if (hasWords || isAfterNumber || /^\d/.test(after)) return false;
  return startsAsPrice ? /[=<>]/.test(inside) && !/^[^\s.,;:?!)]/.test(after) : true;
}

function segmentAt(text: string, opening: RegExpExecArray): Segment | undefined {
  const [mark, fence, tag] = opening;
  const start = opening.index;
  const from = start + mark.length;
  const through = (closing: RegExp) => {
    closing.lastIndex = from;
    return closing.test(text) ? text.slice(start, closing.lastIndex) : undefined;
  };
  const code = (source: string | undefined): Segment | undefined =>
    source ? { kind: "code", source, start } : undefined;
  const maths = (source: string | undefined, fringe: number, isDisplay: boolean): Segment | undefined =>
    source
      ? { kind: "maths", source, start, tex: source.slice(fringe, source.length - fringe), isDisplay }
      : undefined;
  const inParagraph = (source: string | undefined) =>
    source && !PARAGRAPH_END.test(source) ? source : undefined;

  if (fence) return code(through(new RegExp(`\\n[ \\t>]*${fence}+[ \\t]*$`, "gm")) ?? text.slice(start));
  if (tag) return code(through(new RegExp(`</${tag}>`, "g")));
  if (mark === "<!--") return code(through(/-->/g));
  if (mark[0] === "`") return code(inParagraph(through(new RegExp(`(?<!\`)${mark}(?!\`)`, "g"))));
  if (mark === "$$") return maths(through(/(?<!\\)\$\$/g), 2, true);
  if (mark === "\\[") return maths(through(/\\\]/g), 2, true);
  if (mark === "\\(") return maths(inParagraph(through(/\\\)/g)), 2, false);
  if (mark.startsWith("\\begin")) {
    return maths(through(new RegExp(`\\\\end${mark.slice(6).replace(/[{}*]/g, "\\$&")}`, "g")), 0, true);
  }
  const end = mark === "$" ? closingDollar(text, from) : -1;
  const before = text.slice(Math.max(0, start - 2), start);
  if (end < 0 || !isFormula(text.slice(from, end), before, text.charAt(end + 1))) return undefined;
  return maths(text.slice(start, end + 1), 1, false);
}

export function segmentsOf(text: string): Segment[] {
  const segments: Segment[] = [];
  const openings = new RegExp(OPENINGS);
  let done = 0;
  for (let opening = openings.exec(text); opening; opening = openings.exec(text)) {
    const segment = segmentAt(text, opening);
    if (!segment) continue;
    segments.push({ kind: "text", source: text.slice(done, segment.start), start: done }, segment);
    done = segment.start + segment.source.length;
    openings.lastIndex = done;
  }
  return [...segments, { kind: "text", source: text.slice(done), start: done }];
}

/** Changes the text outside code and maths. */
export function mapProse(text: string, change: (prose: string, start: number) => string): string {
  return segmentsOf(text)
    .map(({ kind, source, start }) => (kind === "text" ? change(source, start) : source))
    .join("");
}

export const BLANK = /(?<!\\)\[\[[ \t]*([\p{L}_][\p{L}\p{N}_.:-]*)[ \t]*\]\]/gu;

/** The blanks of a text, each with its offset. */
export function blanksIn(text: string): { name: string; at: number }[] {
  return segmentsOf(text).flatMap(({ kind, source, start }) =>
    kind === "text"
      ? [...source.matchAll(BLANK)].map((match) => ({ name: match[1] ?? "", at: start + match.index }))
      : [],
  );
}

/** The line of the file that an offset in a passage is on. */
export function lineAt(passage: { text: string; line?: number }, offset: number): number | undefined {
  return passage.line && passage.line + passage.text.slice(0, offset).split("\n").length - 1;
}
