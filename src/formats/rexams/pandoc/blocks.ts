// Pandoc's blocks that depend on how lines begin: tables, captions, lettered lists and indented code.
import { segmentsOf } from "../../../render/segments.ts";
import { tableAt } from "./tables.ts";

const LETTERED =
  /^\s{0,3}(?:\(?(?:[a-z]|[ivx]+|\d+(?=\))|[A-Z](?=\)))\)|(?:[a-z]|[ivx]+)\.|[A-Z]+\. |\([A-Z]+\)) /;
const LIST_ITEM = /^\s*(?:[-*+]|\(?\w{1,4}[.)])\s/;
const CAPTION_MARK = /^\s*(?:Table)?: +/;
const INDENTED = /^(?: {4}|\t)/;

/** For each line, whether it starts inside code or a formula. */
function insideFlags(text: string): boolean[] {
  return [
    false,
    ...segmentsOf(text).flatMap(({ kind, source }) => (source.match(/\n/g) ?? []).map(() => kind !== "text")),
  ];
}

/** Indentation under a list continues the list. Indented markup is an accident, and is left to render. */
function indentedCode(lines: string[], start: number): string[] | undefined {
  if (!INDENTED.test(lines[start] ?? "") || lines[start - 1]?.trim() !== "") return undefined;
  const before = lines.slice(0, start).findLast((line) => /^ {0,3}\S/.test(line)) ?? "";
  let end = start;
  while (end < lines.length && (INDENTED.test(lines[end] ?? "") || !lines[end]?.trim())) end++;
  const code = lines.slice(start, end).join("\n").trimEnd();
  const isMarkup = /##ANSWER|\$[^$]+\$|```|!\[|^\s*(<\/?\w|\\[a-z[]|[-*] )/m.test(code);
  return LIST_ITEM.test(before) || isMarkup
    ? undefined
    : code.split("\n").map((line) => line.replace(INDENTED, ""));
}

export function withBlocks(source: string): string {
  const text = source
    .replace(/^\\begin\{verbatim\}|^\\end\{verbatim\}/gm, "```")
    .replace(/^```\{=(?:html|latex|tex)\}\n(.*?)^```/gms, "\n$1");
  if (!text.includes("\n")) return text;
  const lines = text.split("\n");
  const isInside = insideFlags(text);
  const result: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (isInside[at] || !line.trim()) {
      result.push(line);
      continue;
    }
    const table = tableAt(lines, at);
    const code = table ? undefined : indentedCode(lines, at);
    if (table) {
      at += table.length - 1;
      result.push(
        ...(result.at(-1)?.trim() ? [""] : []),
        ...table.lines,
        ...(lines[at + 1]?.trim() ? [""] : []),
      );
    } else if (code) {
      at += code.length - 1;
      result.push("```", ...code, "```");
    } else {
      const previous = result.at(-1) ?? "";
      const isItem = LETTERED.test(line) && !/^\s*\d/.test(line);
      if (isItem && previous.trim() && !/(```|~~~|\\|\$\$)\s*$/.test(previous))
        result[result.length - 1] += "  ";
      const numbered = line.replace(/^#\. /, "1. ");
      result.push(previous.trim() ? numbered : numbered.replace(CAPTION_MARK, ""));
    }
  }
  return result.join("\n");
}
