import { escapeHtml } from "../../../exercise/render/escape.ts";
import { renderMarkdown } from "../../../exercise/render/markdown.ts";
import { BLANK, segmentsOf } from "../../../exercise/render/segments.ts";
import type { MathsOutput } from "../../../exercise/render/tex.ts";
import type { Passage } from "../../../model/instance.ts";
import { directionOf } from "../../../wording/direction.ts";
import type { Copy } from "../copy.ts";
import { RIGHT_TO_LEFT } from "../right-to-left.ts";
import { wordsHtml } from "./words.ts";

const ROLES: Record<string, string> = { p: "paragraph", options: "list", option: "listitem" };

/** A copy's paper, or its key. What only students need is off on a key. */
export interface Side extends Copy {
  isKey: boolean;
  maths: MathsOutput;
}

export function sideOf(copy: Copy, isKey: boolean, maths: MathsOutput = "paper"): Side {
  if (isKey) return { ...copy, isKey, maths, isLarge: false, isTagged: false, scan: false, cover: false };
  return { ...copy, isKey, maths: copy.isTagged ? "spoken" : maths };
}

/** The attribute for a text that runs against its paper, as an exercise without a translation may. */
export function ownDirection(markdown: string, lang: string): string {
  const usual = directionOf(lang);
  if (usual === "ltr" && !RIGHT_TO_LEFT.test(markdown)) return "";
  const prose = segmentsOf(markdown).flatMap(({ kind, source }) => (kind === "text" ? source : []));
  const letters = prose.join(" ").replace(BLANK, "").match(/\p{L}/gu) ?? [];
  const share = letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length / letters.length;
  if (usual === "rtl") return share === 0 ? ' dir="ltr"' : "";
  return share > 0.5 ? ' dir="rtl"' : "";
}

/** Gives roles to what has only a class. A tagged PDF leaves out an image with no text, so each gets some. */
export function withTags(html: string, origin: string, { isTagged, lang }: Side): string {
  if (!isTagged) return html;
  const text = `alt="${wordsHtml(lang)("undescribed")}" data-undescribed="${escapeHtml(origin)}"`;
  return html
    .replace(/(?<=<img\b[^<>]*) alt(?:=""|(?=[ >]))/g, ` ${text}`)
    .replace(/<div class="(p|options|option)[" ]/g, (tag, name: string) =>
      tag.replace("<div", `<div role="${ROLES[name]}"`),
    );
}

/** The instructions of the exam or set, or of a section. */
export function instructionsHtml(passage: Passage, className: string, side: Side): string {
  const { maths, images, lang } = side;
  const html = withTags(
    renderMarkdown(passage, { maths, files: images, lang, hasPages: true }),
    "the instructions",
    side,
  );
  return `<div class="${className}"${ownDirection(passage.text, lang)}>${html}</div>`;
}
