// What both platforms need of an answer's portable form.
import { optionLetter } from "../../exercise/answers/letters.ts";
import type { Credited, Portable } from "../../exercise/answers/portable.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import type { Shown } from "../../model/answer.ts";
import { paperWords } from "../../wording/topics.ts";

export type FormOf<Kind extends Portable["kind"]> = Extract<Portable, { kind: Kind }>;

type Render = (markdown: string) => string;

export function withHtml(form: Portable, html: Render): Portable {
  const told = <T extends Credited>(item: T): T => ({ ...item, feedback: html(item.feedback ?? "") });
  // A platform drops an option that has no text.
  const label = (markdown: string) => html(markdown) || "&nbsp;";
  const labelled = <T extends { label: string }>(item: T): T => ({ ...item, label: label(item.label) });
  switch (form.kind) {
    case "number":
      return { ...form, ranges: form.ranges.map(told) };
    case "texts":
      return { ...form, texts: form.texts.map(told) };
    case "options":
      return { ...form, options: form.options.map(told).map(labelled) };
    case "pairs":
      return { ...form, prompts: form.prompts.map(labelled), labels: form.labels.map(label) };
    case "order":
      return { ...form, labels: form.labels.map(label) };
    default:
      return form;
  }
}

/** No platform has a question for an order in all its versions, so each place is matched with an item. */
export function pairsOf(form: FormOf<"pairs" | "order">): FormOf<"pairs"> {
  if (form.kind === "pairs") return form;
  const prompts = form.right.map((right, place) => ({ label: `${place + 1}.`, right }));
  return { kind: "pairs", prompts, labels: form.labels };
}

export function letteredList(labels: string[]): string {
  return `<ol type="A">${labels.map((label) => `<li>${label}</li>`).join("")}</ol>`;
}

/** A menu shows only plain text. Labels with more in them are listed beside it, and it offers their letters. */
export function menuOf(labels: string[]): { entries: string[]; list: string } {
  const entries = labels.map((label) => label.replaceAll("&#39;", "'").replaceAll("&quot;", '"'));
  const isPlain = entries.every((entry) => !/[<&\n]|\\[([]|\$\$/.test(entry) && entry.length <= 100);
  if (isPlain && new Set(entries).size === entries.length) return { entries, list: "" };
  return { entries: labels.map((_, index) => optionLetter(index)), list: letteredList(labels) };
}

/** Spellings that psetgen takes for the same, and that a platform must be given one by one. */
export function spellingsOf({ texts, matchesCase }: FormOf<"texts">): FormOf<"texts">["texts"] {
  const seen = new Set<string>();
  return texts.flatMap((item) => {
    const { text } = item;
    const bare = [text, text.replace(/(?<=[^.])\.$/, "")];
    const typeset = [...bare, ...bare.map((each) => each.replaceAll("'", "’"))];
    const folded = [...typeset, ...typeset.map((each) => (matchesCase ? each : each.replaceAll("ß", "ss")))];
    const stopped = folded.map((each) => (/[\p{L}\p{N}]$/u.test(each) ? `${each}.` : each));
    return [...folded, ...stopped].flatMap((spelling) => {
      const known = matchesCase ? spelling : spelling.toLowerCase();
      return seen.has(known) ? [] : seen.add(known) && [{ ...item, text: spelling }];
    });
  });
}

/** The key, for a solution or a marker. The form's labels are HTML already. */
export function keyHtml(form: Portable, shown: Shown | undefined, html: Render, lang: string): string {
  const say = paperWords(lang);
  if (form.kind === "options") {
    const isRight = ({ credit }: Credited) => (form.isSeveral ? credit > 0 : credit === 1);
    const right = form.options.filter(isRight).map(({ label }) => label);
    return right.join("; ") || escapeHtml(say("noOption"));
  }
  if (form.kind === "pairs" || form.kind === "order") {
    const { prompts, labels } = pairsOf(form);
    return prompts.map(({ label, right }) => `${label} → ${labels[right]}`).join("; ");
  }
  if (form.kind === "unmarkable" && form.program?.solution)
    return `<pre>${escapeHtml(form.program.solution)}</pre>`;
  if (!shown) return "";
  const key = shown.tex ? html(`\\(${shown.tex}\\)`) : escapeHtml(shown.text);
  return shown.range ? `${key} (${escapeHtml(say("accepted", { range: shown.range }))})` : key;
}
