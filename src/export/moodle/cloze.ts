// Several blanks in one text: Moodle's "embedded answers".
import Fraction from "fraction.js";
import { optionLetter } from "../../exercise/answers/letters.ts";
import type { Credited, Range } from "../../exercise/answers/portable.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { type FormOf, letteredList, menuOf, pairsOf, spellingsOf } from "../questions/form.ts";
import { afterField, textWith } from "../questions/layout.ts";
import type { Blank, Question } from "../questions/question.ts";
import { numberAnswers } from "./numbers.ts";
import { FILE_BASE, inert, literal } from "./text.ts";

type Alternative = Credited & { text: string };

/** Moodle decodes entities once, and then `\}` and `\#`. A last `\` or `&` would hide the mark that follows it. */
function escaped(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replace(/[}#]/g, "\\$&")
    .replaceAll("~", "&#126;")
    .replace(/\\$/, "&#92;")
    .replace(/&amp;$/, "&#38;");
}

/** Only the question's own text can have files. */
export const hasFiles = (html = "") => html.includes(FILE_BASE);

function field(weight: number, type: string, alternatives: Alternative[]): string {
  const written = alternatives.map(({ text, credit, feedback }) => {
    const grade = credit === 1 ? "=" : `%${Number((100 * credit).toFixed(5))}%`;
    return grade + escaped(text) + (feedback && !hasFiles(feedback) ? `#${escaped(inert(feedback))}` : "");
  });
  return `{${weight}:${type}:${written.join("~")}}`;
}

function numberField(weight: number, ranges: Range[]): string {
  const answers = numberAnswers(ranges).map((each) => ({ ...each, text: `${each.value}:${each.tolerance}` }));
  return field(weight, "NUMERICAL", answers);
}

function optionsField(
  weight: number,
  { options, isSeveral }: FormOf<"options">,
  isInSentence: boolean,
): string {
  const labels = options.map(({ label }) => label);
  const isListed = labels.some(hasFiles);
  const isMenu = isInSentence && !menuOf(labels).list;
  const alternatives = options.map((option, index) => ({
    ...option,
    text: isListed ? optionLetter(index) : inert(option.label),
  }));
  const type = isSeveral ? "MULTIRESPONSE" : isMenu ? "MULTICHOICE" : "MULTICHOICE_V";
  return (isListed ? inert(letteredList(labels)) : "") + field(weight, type, alternatives);
}

function table(rows: string[][]): string {
  const cells = (row: string[]) => row.map((cell) => `<td style="padding:2px 6px">${cell}</td>`).join("");
  return `<table style="display:inline-table;vertical-align:middle">${rows.map((row) => `<tr>${cells(row)}</tr>`).join("")}</table>`;
}

function fieldsOf({ form }: Blank, weight: number, isInSentence: boolean): string {
  switch (form.kind) {
    case "number":
      return numberField(weight, form.ranges);
    case "numbers":
      return table(form.rows.map((row) => row.map((range) => numberField(weight, [range]))));
    case "texts": {
      const texts = spellingsOf(form).map((each) => ({ ...each, text: literal(each.text) }));
      return field(weight, form.matchesCase ? "SHORTANSWER_C" : "SHORTANSWER", texts);
    }
    case "options":
      return optionsField(weight, form, isInSentence);
    case "pairs":
    case "order": {
      const { prompts, labels } = pairsOf(form);
      const { entries, list } = menuOf(labels);
      const menu = (right: number) =>
        entries.map((entry, index) => ({ text: inert(escapeHtml(entry)), credit: Number(index === right) }));
      const rows = prompts.map(({ label, right }) => [
        inert(label),
        field(weight, "MULTICHOICE", menu(right)),
      ]);
      return `${inert(list)}<div>${table(rows)}</div>`;
    }
    default:
      throw new Error(`A cloze cannot hold the form "${form.kind}".`);
  }
}

function fieldCount({ form }: Blank): number {
  if (form.kind === "numbers") return form.rows.flat().length;
  return form.kind === "pairs" || form.kind === "order" ? pairsOf(form).prompts.length : 1;
}

/** The weight of each blank's fields. They must be whole, so they are the points, or the least multiple that is. */
function weightsOf(blanks: Blank[]): number[] {
  const shares = blanks.map((blank) => new Fraction(blank.points).simplify(1e-5).div(fieldCount(blank)));
  if (shares.every(({ d }) => d === 1n)) return shares.map(Number);
  const unit = shares.reduce((common, share) => common.gcd(share));
  const weights = shares.map((share) => share.div(unit).valueOf());
  // A question's mark is stored with five digits before the point.
  const shrink = Math.min(1, 1000 / Math.max(...weights));
  return weights.map((weight) => Math.ceil(weight * shrink));
}

/** The mark that Moodle gives the question by itself, whatever the file says. */
export function clozeMark({ blanks }: Question): number {
  return weightsOf(blanks).reduce(
    (sum, weight, index) => sum + weight * fieldCount(blanks[index] as Blank),
    0,
  );
}

export function clozeText(question: Question, after: string): string {
  const weights = weightsOf(question.blanks);
  const asked = question.passages.join("");
  const text = textWith(
    question,
    (blank, index) =>
      // Options take up lines of their own.
      blank.form.kind === "options"
        ? `${afterField(blank)}<field ${index}>`
        : `<field ${index}>${afterField(blank)}`,
    after,
  );
  return inert(text).replace(/<field (\d+)>/g, (_, index) => {
    const isInSentence = new RegExp(`<blank ${index}>(?!\\s*</div>)`).test(asked);
    return fieldsOf(question.blanks[index] as Blank, weights[index] ?? 1, isInSentence);
  });
}
