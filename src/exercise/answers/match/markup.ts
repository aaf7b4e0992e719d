import type { Option } from "../../../model/answer.ts";
import { escapeHtml } from "../../render/escape.ts";
import { howTo } from "../blanks/paper.ts";
import { letterBox, lettersOf, optionList } from "../choice/lettered.ts";
import type { PagePlace, PaperPlace } from "../contract/definition.ts";
import { optionLetter } from "../letters.ts";

type Pairs = { prompts: Option[]; options: Option[]; key?: string[] };

/** A menu can hold only short, plain text. Other options are listed, and chosen by their letters. */
export function menusOnPage({ prompts, options }: Pairs, { id, named, phrase }: PagePlace): string {
  const labels = options.map(({ label }) => phrase(label));
  const isPlain = labels.every((html) => !html.includes("<") && html.length <= 24);
  const choices = options.map(
    ({ value }, index) =>
      `<option value="${escapeHtml(value)}">${isPlain ? labels[index] : optionLetter(index)}</option>`,
  );
  const rows = prompts.map(
    ({ label }, index) =>
      `<label for="${id}-${index}"><span class="spoken">${index + 1}. </span>${phrase(label)}</label><select id="${id}-${index}"><option value="">–</option>${choices.join("")}</select>`,
  );
  const listed = labels.map(
    (html, index) =>
      `<span role="listitem"><span class="letter">${optionLetter(index)}.</span><span>${html}</span></span>`,
  );
  const partners = isPlain ? "" : `<span class="partners" role="list">${listed.join("")}</span>`;
  return `${partners}<span class="pairs" role="group" ${named}>${rows.join("")}</span>`;
}

export function boxesOnPaper({ prompts, options, key = [] }: Pairs, place: PaperPlace): string {
  const { isKey, named, caption, phrase } = place;
  const letters = isKey ? lettersOf(options, key) : [];
  const rows = prompts.map(
    ({ label }, index) => `<div class="option">${letterBox(letters[index])}<div>${phrase(label)}</div></div>`,
  );
  return `<div class="ticks" ${named}>${caption}${howTo("letterForEach", place)}<div class="pairs"><div>${rows.join("")}</div><div>${optionList(options, phrase)}</div></div></div>`;
}
