// TeX as tokens and nested brackets. Nothing of the source is lost, so what is not understood can be put back.
import { LIMITS } from "../../../model/limits.ts";

export interface Node {
  /** The spacing before it. */
  gap: string;
  /** A token, or what opens a group. */
  text: string;
  inner?: Node[];
  /** What closes a group, with the spacing before that. */
  closing?: string;
}

const GAP = /(?:\s|~|\\[,;:! ]|\\(?:allowbreak|displaystyle|textstyle)\b)*/;
const SIZED = String.raw`\\(?:left|right|[bB]igg?[lr]?)\s*(?:[()[\]|.]|\\[{}|]|\\[lr](?:[vV]ert|angle|floor|ceil|paren)\b)`;
const TOKENS = [
  // Digits with commas or spaces between them may be one number, so they stay together.
  String.raw`(?:\d+(?:(?:[.,]|\{[.,]\}|\\,)\d+)*|\.\d+)(?:[eE][-+]?\d+)?`,
  String.raw`\\(?:text[a-z]*|mbox|operatorname\*?|math[a-z]+)\s*\{[^{}]*\}`,
  String.raw`\\begin\{(?:d?array|alignedat|alignat\*?)\}\s*\{[^{}]*\}|\\(?:begin|end)\{[\w*]+\}`,
  String.raw`\\\\(?:\[[\d.-]+\w\w\])?`,
  SIZED,
  String.raw`\\[a-zA-Z]+|\\.|.`,
];
const TOKEN = new RegExp(`(${GAP.source})(${TOKENS.join("|")}|$)`, "gsu");
const OPENS =
  /^(?:\\left\b|\\[bB]igg?l|\\begin\{|\\l(?:[vV]ert|angle|floor|ceil|paren)$|(?:\\[bB]igg?\s*)?(?:[([{]|\\\{)$)/;
const CLOSES =
  /^(?:\\right\b|\\[bB]igg?r|\\end\{|\\r(?:[vV]ert|angle|floor|ceil|paren)$|(?:\\[bB]igg?\s*)?(?:[)\]}]|\\\})$)/;

export function sourceOf(nodes: Node[]): string {
  return nodes
    .map(({ gap, text, inner = [], closing = "" }) => gap + text + sourceOf(inner) + closing)
    .join("");
}

/** Bars look alike, so they count as brackets only where they pair off without doubt. */
function withBars(nodes: Node[]): Node[] {
  const bars = nodes.flatMap(({ text }, index) => (text === "|" ? index : []));
  if (bars.length === 0 || bars.length % 2 === 1) return nodes;
  const pieces: Node[][] = [];
  for (let pair = 0; pair < bars.length; pair += 2) {
    const [from = 0, to = 0] = bars.slice(pair, pair + 2);
    const inner = nodes.slice(from + 1, to);
    if (/^$|^\+|[-+]$/.test(sourceOf(inner).trim())) return nodes;
    const group = { gap: nodes[from]?.gap ?? "", text: "|", inner, closing: `${nodes[to]?.gap}|` };
    pieces.push(nodes.slice((bars[pair - 1] ?? -1) + 1, from), [group]);
  }
  return [...pieces.flat(), ...nodes.slice((bars.at(-1) ?? 0) + 1)];
}

/** An integral's sign, its limits and its `dx` enclose what is integrated, as brackets do. */
function withIntegrals(nodes: Node[]): Node[] {
  const start = nodes.findIndex(({ text }) => text === "\\int");
  const end = nodes.findIndex(
    ({ text }, index) =>
      index > start &&
      /^(d|\\(mathrm|text)\s*\{\s*d\s*\})$/.test(text) &&
      /^\\?[a-z]+$/.test(nodes[index + 1]?.text ?? ""),
  );
  let from = start + 1;
  while (/^[_^]$/.test(nodes[from]?.text ?? "")) from += 2;
  if (start < 0 || end <= from || nodes.slice(from, end).some(({ text }) => text === "\\int")) return nodes;
  const group = {
    gap: nodes[start]?.gap ?? "",
    text: `${sourceOf(nodes.slice(start, from)).slice(nodes[start]?.gap.length)}`,
    inner: nodes.slice(from, end),
    closing: sourceOf(nodes.slice(end, end + 2)),
  };
  return [...nodes.slice(0, start), group, ...withIntegrals(nodes.slice(end + 2))];
}

/** Undefined where brackets do not pair off. `end` is the spacing after the last node. */
export function nodesOf(tex: string): { nodes: Node[]; end: string } | undefined {
  const root: Node = { gap: "", text: "", inner: [] };
  const open = [root];
  for (const [, gap = "", text = ""] of tex.matchAll(TOKEN)) {
    const group = open.at(-1) as Required<Node>;
    if (!text || CLOSES.test(text)) {
      if ((group === root) !== !text || (group.text === "{") !== (text === "}")) return undefined;
      Object.assign(group, { inner: withIntegrals(withBars(group.inner)), closing: gap + text });
      if (!text) return { nodes: group.inner, end: gap };
      open.pop();
      continue;
    }
    const node: Node = OPENS.test(text) ? { gap, text, inner: [] } : { gap, text };
    group.inner.push(node);
    if (node.inner && open.push(node) > LIMITS.nesting) return undefined;
  }
  return undefined;
}
