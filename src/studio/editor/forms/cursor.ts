// Puts a value, a blank or a picture at the cursor, or at the nearest place where it works.
import { splitSections } from "../../../exercise/formats/markdown/sections.ts";
import { isAsked } from "../../../exercise/formats/markdown/source.ts";
import { BLANK, blanksIn, segmentsOf } from "../../../exercise/render/segments.ts";
import { faultsIn } from "../../../model/fault.ts";
import type { Edit } from "../code/changes.ts";
import { isWithin, layoutOf, type Span, TAG } from "../code/layout.ts";

type Kind = "value" | "blank" | "picture";

/** The text for students, with spaces in place of the settings and the generator. */
function proseOf(text: string): string {
  const { frontMatter, generator } = layoutOf(text);
  const without = (rest: string, { from, to }: Span = { from: 0, to: 0 }) =>
    rest.slice(0, from) + rest.slice(from, to).replace(/[^\n]/g, " ") + rest.slice(to);
  return without(without(text, frontMatter), generator);
}

/** Each from the start of its first line to the end of its last word. */
function sectionsIn(prose: string): (Span & { isAsked: boolean })[] {
  const starts = [0, ...[...prose.matchAll(/\n/g)].map(({ index }) => index + 1)];
  try {
    const names = blanksIn(prose).map(({ name }) => name);
    return splitSections(prose, 1, names).sections.map((section) => {
      const from = starts[section.line - 1] ?? prose.length;
      const end = section.text ? prose.indexOf(section.text, from) + section.text.length : from;
      return { from, to: Math.max(from, end), isAsked: isAsked(section) };
    });
  } catch (error) {
    faultsIn(error);
    return [{ from: 0, to: prose.trimEnd().length, isAsked: true }];
  }
}

/** What would break if this were put inside it. */
function unbreakable(prose: string, kind: Kind): Span[] {
  const marks = [TAG, BLANK, /^#{1,6} .*/gm, /\p{L}+|\p{N}+/gu].flatMap((pattern) =>
    [...prose.matchAll(pattern)].map(({ 0: source, index: start }) => ({ source, start })),
  );
  const verbatim = kind === "value" ? [] : segmentsOf(prose).filter((segment) => segment.kind !== "text");
  return [...marks, ...verbatim].map(({ source, start }) => ({ from: start + 1, to: start + source.length }));
}

export function intoText(piece: string, kind: Kind): Edit {
  return (text, cursor, selected) => {
    const { body, generator } = layoutOf(text);
    const prose = proseOf(text);
    const sections = sectionsIn(prose);
    const isInProse =
      cursor > 0 && cursor >= body && !isWithin(cursor, generator) && cursor !== generator?.to;
    // A blank in a solution would make that a part of the question, and print it.
    const isInHelp = sections.findLast(({ from }) => from <= cursor)?.isAsked === false;
    let from = cursor;
    if (!isInProse || (kind === "blank" && isInHelp)) {
      const last = sections.findLast((section) => section.isAsked && section.to > section.from);
      from = last?.to ?? generator?.to ?? body;
    }
    const spans = unbreakable(prose, kind);
    for (const span of spans) if (isWithin(from, span)) from = span.to;
    // A number, a word or a line for the answer that is selected gives way to it.
    const [word = ""] =
      /^(?:-?\d+(?:[.,]\d+)?|\p{L}+|[_.…]+)(?=\s*$)/u.exec(text.slice(from, from + selected)) ?? [];
    const isWhole = from === cursor && !spans.some((span) => isWithin(from + word.length, span));
    if (word && isWhole && kind !== "picture")
      return { from, to: from + word.length, insert: piece, takesCursor: true };
    const [before, after] = [text.slice(0, from), text.slice(from)];
    // A fence, a rule and a heading must keep their lines to themselves.
    const ownLine = /^(#{1,6} |```|~~~|---$)/;
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const isApart = kind === "picture";
    const lead =
      ownLine.test(line) || (isApart && line.trim())
        ? "\n\n"
        : /[\p{L}\p{N}.,:;?!\]#=]$/u.test(line) || (kind === "blank" && /\S$/.test(line))
          ? " "
          : "";
    const rest = after.split("\n", 1)[0] ?? "";
    const tail =
      ownLine.test(rest) || (isApart && rest.trim()) ? "\n\n" : /^[\p{L}\p{N}#[]/u.test(rest) ? " " : "";
    return { from, insert: lead + piece + tail, takesCursor: !tail.includes("\n") };
  };
}

export const tagFor = (name: string) => `#< ${name} >#`;
