// Completes variables in tags and in R, blanks, and settings. Python's own names come with its language.
import { type Completion, type CompletionSource, startCompletion } from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import { blanksIn } from "../../../exercise/render/segments.ts";
import { blanksOf } from "../forms/blanks.ts";
import { variablesOf } from "../forms/variables.ts";
import type { Outline } from "../outline.ts";
import { isWithin, layoutOf } from "./layout.ts";

export interface Known {
  /** The settings that this file may have. */
  outline?: Outline;
  /** The variables that the generator had when it last ran. */
  defined?: string[];
}

const NAME = /[\p{L}\p{N}_.-]*/u;
const WHOLE_NAME = /^[\p{L}\p{N}_.-]*$/u;

/** One mapping that the cursor is in. `key` is the setting that it is at. */
interface Level {
  key?: string;
  indent: number;
  type?: string;
}

/** Reads YAML up to the cursor, which a parser would refuse as unfinished. */
function levelsIn(source: string): { levels: Level[]; isValue: boolean } {
  let levels: Level[] = [];
  let [open, isValue] = [0, false];
  const pieces =
    /\n *(?:- +)?|'[^'\n]*'|"[^"\n]*"|([^\s{}[\],:#]+): +(\w*)|([^\s{}[\],:#]+):|[{}[\],]|#(?!<).*/g;
  for (const { 0: piece, 1: named, 2: word, 3: bare, index } of source.matchAll(pieces)) {
    const level = levels.at(-1);
    if (piece.startsWith("\n")) {
      if (open > 0 || /^\n *(#.*)?\n/.test(source.slice(index))) continue;
      const indent = piece.length;
      const same = levels.find((each) => each.indent === indent && !piece.includes("-"));
      levels = [...levels.filter((each) => each.indent < indent), { indent, type: same?.type }];
      isValue = false;
    } else if (level && (named ?? bare) && !isValue) {
      level.key = named ?? bare;
      if (level.key === "type") level.type = word;
      isValue = true;
    } else if (piece === "{" || piece === "[") {
      open++;
      levels.push({ indent: Infinity, key: piece === "[" ? "" : undefined });
      isValue = piece === "[";
    } else if (open > 0 && (piece === "}" || piece === "]")) {
      open--;
      levels.pop();
      isValue = true;
    } else if (open > 0 && piece === "," && level?.key) [level.key, isValue] = [undefined, false];
  }
  return { levels, isValue };
}

function replace(view: EditorView, from: number, to: number, insert: string): void {
  const selection = { anchor: from + insert.length };
  view.dispatch({ changes: { from, to, insert }, selection, userEvent: "input.complete" });
}

/** `source` is the YAML before the word that is being typed. */
export function settingsAfter(source: string, outline: Outline, variables: string[]): Completion[] {
  const { levels, isValue } = levelsIn(`\n${source}`);
  let node: Outline | undefined = outline;
  for (const [depth, { key, type = "" }] of levels.entries()) {
    if (key !== "type") node = node?.types?.[type] ?? node;
    if (key && (isValue || depth < levels.length - 1)) node = node?.keys?.[key] ?? node?.rest;
  }
  if (isValue) {
    const takesVariable = ["key", "options", "check"].includes(levels.at(-1)?.key ?? "");
    return (takesVariable ? variables : (node?.values ?? [])).map((label) => ({ label }));
  }
  return Object.keys(node?.keys ?? {}).map((label) => ({
    label,
    apply(view, _, from, to) {
      if (view.state.sliceDoc(to, to + 1) === ":") return replace(view, from, to, label);
      replace(view, from, to, `${label}: `);
      startCompletion(view);
    },
  }));
}

/** Closes the tag or the blank, unless that is closed already. */
function closing(label: string, start: string, end: string, isClosed: boolean): Completion {
  return { label, apply: start + label + (isClosed ? "" : end) };
}

export function completionFor(file: string, known: () => Known): CompletionSource {
  return (context) => {
    const { outline, defined = [] } = known();
    const { pos, state, explicit } = context;
    const text = state.doc.toString();
    const from = context.matchBefore(NAME)?.from ?? pos;
    const line = state.doc.lineAt(pos);
    const [before, after] = [text.slice(line.from, from), text.slice(pos, line.to)];
    const offer = (options: Completion[]) => ({ from, options, validFor: WHOLE_NAME });
    const variables = () => [...new Set([...variablesOf(text).map(({ name }) => name), ...defined])];
    if (/#<\s*[#^/]?$/.test(before)) {
      const [start, isClosed] = [before.endsWith("<") ? " " : "", /^[^#]*>#/.test(after)];
      return offer(variables().map((name) => closing(name, start, " >#", isClosed)));
    }
    if (/(?<!\\)\[\[$/.test(before)) {
      const placed = blanksIn(text).map(({ name }) => name);
      const free = blanksOf(text).filter(({ name }) => !placed.includes(name));
      return offer(free.map(({ name }) => closing(name, "", "]]", after.startsWith("]]"))));
    }
    if (from === pos && !explicit) return null;
    const { frontMatter, generator } = layoutOf(text);
    if (/\.r$/i.test(file) || (isWithin(pos, generator?.inner) && !generator?.isPython))
      return offer(variables().map((label) => ({ label })));
    const settings = /\.ya?ml$/i.test(file) ? { from: 0, to: Infinity } : frontMatter?.inner;
    if (!outline || !isWithin(pos, settings)) return null;
    return offer(settingsAfter(text.slice(settings?.from, from), outline, variables()));
  };
}
