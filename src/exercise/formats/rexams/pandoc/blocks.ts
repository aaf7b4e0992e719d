// Pandoc's blocks that depend on how lines begin: tables, captions, lettered lists and indented code.
import { segmentsOf } from "../../../render/segments.ts";
import { tableAt } from "./tables.ts";

const LETTERED =
  /^\s{0,3}(?:\(?(?:[a-z]|[ivx]+|\d+(?=\))|[A-Z](?=\)))\)|(?:[a-z]|[ivx]+)\.|[A-Z]+\. |\([A-Z]+\)) /;
const LIST_ITEM = /^\s*(?:[-*+]|\(?\w{1,4}[.)])\s/;
const CAPTION_MARK = /^\s*(?:Table)?: +/;
const MARKUP = /##ANSWER|\$[^$]+\$|```|!\[|^[ \t]*(<\/?\w|\\[a-z[]|[-*] )/gm;
const INDENTED = /^(?: {4}|\t)/;

/** For each line, whether it starts inside code or a formula. */
function insideFlags(text: string): boolean[] {
  return [
    false,
    ...segmentsOf(text).flatMap(({ kind, source }) => (source.match(/\n/g) ?? []).map(() => kind !== "text")),
  ];
}

/** For each line, whether indented code starts there, and its lines. Each stretch of indentation is read once. */
function indentedCodeIn(lines: string[]): (start: number) => string[] | undefined {
  let stretch = { end: 0, firstPlain: 0 };
  return (start) => {
    if (!INDENTED.test(lines[start] ?? "") || lines[start - 1]?.trim() !== "") return undefined;
    if (start >= stretch.end) {
      let [before, end] = [start, start];
      while (before >= 0 && !/^ {0,3}\S/.test(lines[before] ?? "")) before--;
      while (end < lines.length && (INDENTED.test(lines[end] ?? "") || !lines[end]?.trim())) end++;
      // Indentation under a list continues the list. Indented markup is an accident, and is left to render.
      const text = lines.slice(start, end).join("\n");
      const last = [...text.matchAll(MARKUP)].at(-1);
      const plain = start + (last ? text.slice(0, last.index).split("\n").length : 0);
      stretch = { end, firstPlain: LIST_ITEM.test(lines[before] ?? "") ? end : plain };
    }
    if (start < stretch.firstPlain) return undefined;
    const code = lines.slice(start, stretch.end).join("\n").trimEnd();
    return code.split("\n").map((line) => line.replace(INDENTED, ""));
  };
}

export function withBlocks(source: string): string {
  const text = source
    .replace(/^\\(?:begin|end)\{verbatim\}|^\\(?:begin|end)\{(?:Verbatim|lstlisting)\}(?:\[.*\])?/gm, "```")
    .replace(/^```\{=(?:html|latex|tex)\}\n(.*?)^```/gms, "\n$1");
  if (!text.includes("\n")) return text;
  const lines = text.split("\n");
  const isInside = insideFlags(text);
  const indentedCode = indentedCodeIn(lines);
  const result: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (isInside[at] || !line.trim()) {
      result.push(line);
      continue;
    }
    const table = tableAt(lines, at);
    const code = table ? undefined : indentedCode(at);
    if (table) {
      at += table.length - 1;
      if (result.at(-1)?.trim()) result.push("");
      result.push(table.lines.join("\n"));
      if (lines[at + 1]?.trim()) result.push("");
    } else if (code) {
      at += code.length - 1;
      result.push(["```", ...code, "```"].join("\n"));
    } else {
      const previous = result.at(-1) ?? "";
      const isItem = LETTERED.test(line) && !/^\s*\d/.test(line);
      if (isItem && previous.trim() && !/(```|~~~|\\|\$\$)$/.test(previous.trimEnd()))
        result[result.length - 1] += "  ";
      const numbered = line.replace(/^#\. /, "1. ");
      result.push(previous.trim() ? numbered : numbered.replace(CAPTION_MARK, ""));
    }
  }
  return result.join("\n");
}
