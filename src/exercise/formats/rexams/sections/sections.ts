// Finds the sections of a woven exercise, their answer lists, and the meta-information.
import type { Passage } from "../../../../model/instance.ts";
import type { Line } from "../source.ts";
import { FENCE, Fences } from "./fences.ts";
import { type Meta, setMeta } from "./meta.ts";

export interface Section {
  name: "question" | "solution" | "meta" | "other";
  /** The lines of its heading. */
  heading: Line[];
  lines: Line[];
}

const NAMES =
  /^(question|solution|(?:answer|question|solution)-?list|meta(?=[- ]?information))(?:[- ]?information)?$/i;
const UNDERLINE = /^\s{0,3}(={3,}|-{3,})\s*$/;

function nameIn(text = ""): string | undefined {
  return NAMES.exec(text.trim())?.[1]
    ?.toLowerCase()
    .replace(/.*list$/, "answerlist");
}

/** Finds the known heading at a line. `# Solution` counts only in a file that has no underlined one. */
function headingsIn(lines: Line[]): (at: number) => { name: string; length: number } | undefined {
  const underlined = lines.map(({ text }, at) =>
    UNDERLINE.test(lines[at + 1]?.text ?? "") ? nameIn(text) : undefined,
  );
  const names = new Set(underlined);
  return (at) => {
    const name = underlined[at];
    if (name) return { name, length: 2 };
    const hashed = nameIn(/^#{1,3} (.*)/.exec(lines[at]?.text ?? "")?.[1]);
    return hashed && !names.has(hashed) ? { name: hashed, length: 1 } : undefined;
  };
}

/** Any other heading with a double underline ends a section, as in R/exams. */
export function sectionsOf(lines: Line[]): Section[] {
  const sections: Section[] = [{ name: "other", heading: [], lines: [] }];
  const headingAt = headingsIn(lines);
  let fences = new Fences();
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const known = headingAt(at);
    const isOther =
      !fences.isOpen && !known && /\p{L}/u.test(line.text) && /^={4,}\s*$/.test(lines[at + 1]?.text ?? "");
    const isSection = known && known.name !== "answerlist" && !(fences.isOpen && known.length === 1);
    if (isSection || (isOther && !FENCE.test(line.text))) {
      const heading = lines.slice(at, at + (known?.length ?? 2));
      sections.push({ name: (known?.name ?? "other") as Section["name"], heading, lines: [] });
      at += heading.length - 1;
      fences = new Fences();
    } else {
      fences.read(line.text);
      sections.at(-1)?.lines.push(line);
    }
  }
  return sections;
}

function linesOf(sections: Section[], name: Section["name"]): Line[] {
  return sections.flatMap((section) => (section.name === name ? section.lines : []));
}

function metaOf(sections: Section[]): Meta {
  const meta: Meta = new Map();
  for (const { text, line } of linesOf(sections, "meta")) {
    const [, name, extra, value = ""] = /^\s*(ex\w+)(?:\[([^\],]*)(?:,[^\]]*)?\])?\s*:(.*)/i.exec(text) ?? [];
    const key = extra === undefined ? name : `${name}[${extra.trim()}]`;
    if (key) setMeta(meta, key, value.trim(), line);
  }
  return meta;
}

/** Blank lines stand in for the code that is gone, so that faults in the text name the right line. */
export function passageOf(lines: Line[]): Passage {
  const start = lines.findIndex(({ text }) => text.trim());
  const first = lines[start];
  if (!first) return { text: "" };
  const texts: string[] = [];
  const fences = new Fences();
  for (const { text, line } of lines.slice(start)) {
    if (!fences.isOpen && texts.at(-1)?.trim() === "")
      while (first.line + texts.length < line) texts.push("");
    fences.read(text);
    texts.push(text);
  }
  return { text: texts.join("\n").trimEnd(), line: first.line };
}

const BULLET = /^(\s*)(?:[*-](?:\s+|$)|\*(?![^*]*\*))/;

/** Where an item goes on with a paragraph that is not indented. */
function looseParagraphIn(item: Line[]): number {
  const start = item.findIndex(({ text }) => text.trim());
  const fences = new Fences();
  return item.findIndex(({ text }, at) => {
    const isCode = fences.isOpen;
    fences.read(text);
    return at > start && !isCode && /^\S/.test(text) && !item[at - 1]?.text.trim();
  });
}

/** A fence that is not indented under its bullet, as `answerlist()` prints it, has only the code's own indentation. */
function unindented(item: Line[]): Line[] {
  const isFlush = item.slice(1).some(({ text }) => /^(?:```|~~~)/.test(text));
  return isFlush ? item : item.map((row) => ({ ...row, text: row.text.replace(/^ {1,2}/, "") }));
}

export interface Listed {
  text: Passage;
  items: Passage[];
  /** The line of the answer list. */
  line?: number;
}

function withAnswerList(lines: Line[]): Listed {
  const text: Line[] = [];
  const items: Line[][] = [];
  let line: number | undefined;
  const headingAt = headingsIn(lines);
  let depth = Number.POSITIVE_INFINITY;
  const fences = new Fences();
  for (let at = 0; at < lines.length; at++) {
    const row = lines[at] as Line;
    const heading = headingAt(at);
    const [bullet, indent = ""] = (line && !fences.isOpen && BULLET.exec(row.text)) || [];
    if (line) fences.read(row.text);
    if (heading?.name === "answerlist") {
      line ??= row.line;
      at += heading.length - 1;
    } else if (bullet !== undefined && indent.length - 2 < depth) {
      depth = Math.min(depth, indent.length);
      items.push([{ ...row, text: row.text.slice(bullet.length) }]);
    } else (items.at(-1) ?? text).push(row);
  }
  // What follows the list is no part of its last item, which may be shuffled away.
  const loose = items.map(looseParagraphIn);
  const last = loose.pop() ?? -1;
  if (last > 0 && loose.every((at) => at < 0))
    for (const row of items.at(-1)?.splice(last - 1) ?? []) text.push(row);
  return { text: passageOf(text), items: items.map(unindented).map(passageOf), line };
}

/** A woven exercise, in its parts. */
export interface Parts {
  meta: Meta;
  question?: Listed & { lines: Line[] };
  solution: Listed & { lines: Line[] };
  /** The text outside the sections, which may define macros. */
  preamble: string;
}

export function markdownParts(lines: Line[]): Parts {
  const sections = sectionsOf(lines);
  const part = (name: Section["name"]) => {
    const own = linesOf(sections, name);
    return { ...withAnswerList(own), lines: own };
  };
  return {
    meta: metaOf(sections),
    question: sections.some(({ name }) => name === "question") ? part("question") : undefined,
    solution: part("solution"),
    preamble: passageOf(sections[0]?.lines ?? []).text,
  };
}
