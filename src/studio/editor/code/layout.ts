// Where the parts of a Markdown exercise are. It is asked while the text is half typed, so it never fails.
import { GENERATOR } from "../../../exercise/formats/markdown/sections.ts";
import { segmentsOf } from "../../../exercise/render/segments.ts";
import { frontMatterBounds } from "../../../files/settings.ts";
import { faultsIn } from "../../../model/fault.ts";

export interface Span {
  from: number;
  to: number;
}

/** With the lines that open and close it. `inner` is without them. */
export interface Block extends Span {
  inner: Span;
}

export interface Layout {
  frontMatter?: Block;
  generator?: Block & { isPython: boolean };
  /** Where the text after the front matter starts. */
  body: number;
}

export const TAG = /#<[^\n]{0,500}?>#/g;

function frontMatterIn(text: string): Block | undefined {
  try {
    const bounds = frontMatterBounds(text);
    return bounds && { from: 0, to: bounds.bodyStart, inner: { from: bounds.start, to: bounds.end } };
  } catch (error) {
    faultsIn(error);
    return undefined;
  }
}

export function layoutOf(text: string): Layout {
  const frontMatter = frontMatterIn(text);
  const body = frontMatter?.to ?? 0;
  for (const { kind, source, start } of segmentsOf(text.slice(body))) {
    const [first, , name = ""] = (kind === "code" && GENERATOR.exec(source)) || [];
    if (!first) continue;
    const [from, to] = [body + start, body + start + source.length];
    const closing = /(?<=\n)[ \t]*(`{3,}|~{3,})[ \t]*$/.exec(source)?.[0] ?? "";
    const inner = { from: from + first.length, to: to - closing.length };
    return { frontMatter, body, generator: { from, to, inner, isPython: /^py/i.test(name) } };
  }
  return { frontMatter, body };
}

export function isWithin(at: number, span: Span | undefined): boolean {
  return span !== undefined && span.from <= at && at < span.to;
}
