// The places to write that most types use on paper. A scan measures what has `data-write`.
import type { Answer } from "../../../model/answer.ts";
import { LINE_MILLIMETRES, millimetres } from "../../../model/space.ts";
import { paperWords } from "../../../wording/topics.ts";
import type { KeyOf } from "../../../wording/wording.ts";
import { escapeHtml } from "../../render/escape.ts";
import type { PaperPlace } from "../contract/definition.ts";

/** A line to write on, which on a key has the key. */
export function line(size: "short" | "medium" | "long") {
  return ({ type }: Answer, { named, isKey, key, caption }: PaperPlace): string =>
    `<span class="blank ${type} ${size}-line" ${named}><span class="entry" data-write>${isKey ? key : "&nbsp;"}</span>${caption}</span>`;
}

/** `start` is HTML that stands above the lines. */
export function ruledLines(answer: Answer & { lines: number }, place: PaperPlace, start = ""): string {
  const { named, isKey, key, caption } = place;
  if (isKey) return `<div class="ruled" ${named}>${caption}<div class="verdict">${key}</div></div>`;
  const count = answer.space
    ? Math.min(200, Math.round(millimetres(answer.space) / LINE_MILLIMETRES))
    : answer.lines;
  const lines = '<div class="writing-line" data-write></div>'.repeat(count);
  return `<div class="ruled ${answer.type}" ${named}>${caption}${start}${lines}</div>`;
}

/** Small print that tells how to fill a blank in. A key has none. */
export function howTo(phrase: KeyOf<"paper">, { isKey, lang }: PaperPlace): string {
  return isKey ? "" : `<span class="caption">${escapeHtml(paperWords(lang)(phrase))}</span>`;
}
