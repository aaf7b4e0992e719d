// Pandoc reads Markdown inside HTML blocks. CommonMark takes such a block as it is, up to the next blank line.
import markdownIt from "markdown-it";
import { escapeHtml } from "../../../render/escape.ts";
import type { Held } from "./held.ts";

const BLOCK_TAGS =
  "blockquote|caption|center|col|colgroup|dd|details|div|dl|dt|figcaption|figure|h[1-6]|hr|li|ol|p|summary|table|tbody|td|tfoot|th|thead|tr|ul";
const OPENS_BLOCK = new RegExp(`^ *(?:(?:[-*+]|\\d+\\.) +)?</?(?:${BLOCK_TAGS})(?:[\\s/>]|$)`, "i");
const BLOCK_TAG = new RegExp(`(</?(?:${BLOCK_TAGS})(?:\\s[^<>]*)?/?>)`, "i");
const TAG = /<\/?[a-z][^<>]*>/gi;
const LONE_TAG = /^ *<\/?(?!style|script)[a-z][^<>]*> *$/i;
const STARTS_BLOCK = /\n *(?:[-*+] +\S.*\n *[-*+] |1[.)] |#{1,6} |\|.*\n *\| ?:?-)/;

const parser = markdownIt({ html: true });
parser.normalizeLink = (url) => url;
parser.validateLink = () => true;

export function isOnlyTags(line: string): boolean {
  return line.includes("<") && !line.replace(TAG, "").trim();
}

function inlineHtml(run: string, held: Held): string {
  const coded = held.replace(run, "code", (code) =>
    code[0] === "`"
      ? held.hold(`<code>${escapeHtml(code.replace(/^`+ ?| ?`+$/g, ""))}</code>`)
      : held.hold(code),
  );
  if (!/[*_\\[~]/.test(run.replace(TAG, ""))) return coded;
  const html = parser.renderInline(coded.replace(/(?<=[\p{L}\p{N})])\*(?=[\p{L}\p{N}(])/gu, "&#42;"));
  const tagsIn = (text: string) => text.match(TAG)?.length;
  const isSame = tagsIn(html) === tagsIn(coded) && !/\\[^\p{L}\p{N}]/u.test(run);
  return isSame ? coded : html.replaceAll("$", "&#36;");
}

function withMarkdown(block: string, held: Held): string {
  const gap = `\n\n${/^ */.exec(block)?.[0]}`;
  const runs = block.split(BLOCK_TAG).map((run, index) => {
    if (index % 2) return run;
    const hasBlocks = (["block", "picture"] as const).some(
      (kind) => held.replace(run, kind, () => "") !== run,
    );
    if (!hasBlocks && !STARTS_BLOCK.test(run)) return inlineHtml(run, held);
    const parted = run.split("\n").map((line) => (LONE_TAG.test(line) ? `${line}\n` : line));
    return gap + parted.join("\n").trim() + gap;
  });
  return runs.join("");
}

export function withMarkdownInHtml(text: string, held: Held): string {
  if (!text.includes("<")) return text;
  const lines = text.split("\n");
  const result: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [line = "", before = ""] = [lines[at], lines[at - 1]];
    const startsBlock = !before.trim() || before[0] === "#" || held.kindAtEnd(before) === "block";
    if (!OPENS_BLOCK.test(line) && !(startsBlock && LONE_TAG.test(line))) {
      result.push(line);
      continue;
    }
    const start = at;
    while (lines[at + 1]?.trim()) at++;
    const block = lines.slice(start, at + 1).join("\n");
    result.push(/<(style|script)\b/i.test(block) ? block : withMarkdown(block, held));
  }
  return result.join("\n");
}
