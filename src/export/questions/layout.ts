// The HTML around a question's blanks, which both platforms share.
import { optionLetter } from "../../exercise/answers/letters.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { formatPoints } from "../../model/verdict.ts";
import { directionOf } from "../../wording/direction.ts";
import { phrasebook } from "../../wording/phrasebook.ts";
import { paperWords, problemWords } from "../../wording/topics.ts";
import { letteredList } from "./form.ts";
import { type Blank, markOf, type Question, replaceMarks } from "./question.ts";

export const platformWords = phrasebook("platform");

export const GAP = "_____";

export function aside(text: string): string {
  return `<p><small>${escapeHtml(text)}</small></p>`;
}

function wish(html: string | undefined): string {
  return html ? ` <small>(${html})</small>` : "";
}

export function inDirection(html: string, lang: string): string {
  return html && directionOf(lang) === "rtl" ? `<div dir="rtl">${html}</div>` : html;
}

/** The text with each blank's label, and then what `field` gives for it. */
export function textWith(question: Question, field: (blank: Blank, index: number) => string, after = "") {
  const text = replaceMarks(question.passages.join("\n"), (index) => {
    const blank = question.blanks[index] as Blank;
    return [blank.label, field(blank, index)].filter(Boolean).join(" ");
  });
  return inDirection(text.replace(/<div style="[^"]*">\s*<\/div>/g, "") + after, question.lang) || "&nbsp;";
}

/** What follows a field that the platform marks: its unit, and what it asks for. */
export function afterField({ form, wants }: Blank): string {
  if (form.kind === "options" || form.kind === "texts") return wish(wants);
  if (form.kind !== "number" && form.kind !== "numbers") return "";
  const unit = form.kind === "number" && form.unit ? ` ${escapeHtml(form.unit)}` : "";
  return unit + wish(escapeHtml(form.precision ?? ""));
}

/** For a question's only blank, whose field the platform puts below the text: a gap, where a sentence needs one. */
export function gapFor({ passages, blanks: [blank] }: Question): string {
  const isLast = new RegExp(`(^|">|[.?:!]|<br ?/?>)\\s*${markOf(0)}\\s*(</\\w+>\\s*)*$`).test(
    passages.join(""),
  );
  const hasUnit = blank?.form.kind === "number" && blank.form.unit;
  return isLast && !hasUnit && !/[=≈]\s*(\\\))?$/.test(blank?.label ?? "") ? "" : GAP;
}

function offered({ form }: Blank): string {
  if (form.kind === "options") return letteredList(form.options.map(({ label }) => label));
  if (form.kind === "order") return letteredList(form.labels);
  if (form.kind === "pairs")
    return `<ol>${form.prompts.map(({ label }) => `<li>${label}</li>`).join("")}</ol>${letteredList(form.labels)}`;
  const starter = form.kind === "unmarkable" && form.program?.starter.trim();
  return starter ? `<pre>${escapeHtml(starter)}</pre>` : "";
}

/** The text of a question that a person marks. It has one box for all its answers. */
export function essayText(question: Question): string {
  const { blanks, lang } = question;
  const gap = (index: number) => (blanks.length > 1 ? `<b>[${index + 1}]</b>&nbsp;${GAP}` : gapFor(question));
  const note = blanks.length > 1 ? aside(platformWords(lang)("numbered")) : "";
  return textWith(question, (blank, index) => gap(index) + wish(blank.wants) + offered(blank), note);
}

/** The keys and the worked solution. A marker also needs each blank's points, and the letters of options. */
export function solutionOf({ blanks, solution, lang }: Question, isForMarker: boolean): string {
  const keys = blanks.flatMap(({ label, key, points, form }, index) => {
    if (!key && !(isForMarker && blanks.length > 1)) return [];
    const name = blanks.length > 1 ? `[${index + 1}]` : `${escapeHtml(problemWords(lang)("answer"))}:`;
    const worth = paperWords(lang)("worth", {
      n: formatPoints(points, lang),
    });
    const letters =
      form.kind === "options"
        ? form.options.flatMap(({ credit }, at) => (credit > 0 ? optionLetter(at) : []))
        : [];
    const notes = isForMarker ? wish(escapeHtml([...letters, worth].join(", "))) : "";
    return `<div style="margin-bottom:.5em"><b>${name}</b> ${[label, key].filter(Boolean).join(" ")}${notes}</div>`;
  });
  return inDirection(keys.join("") + solution, lang);
}
