// Which wrong options each student was offered, and which of them they picked.
import { optionLetter } from "../../exercise/answers/letters.ts";
import { isTicked } from "../../exercise/answers/traits.ts";
import type { Addresses } from "../../exercise/render/addresses.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { renderPhrase } from "../../exercise/render/markdown.ts";
import { faultsIn } from "../../model/fault.ts";
import { type BlankMark, isWaiting, type QuestionMarks } from "../gradebook/marks.ts";
import { typedText } from "../gradebook/question-html.ts";
import type { ReportData, ReportRow } from "./records.ts";

/** Undefined where a person gave points, and nobody read which options were ticked. */
function lettersOf(blank: BlankMark, options: { value: string }[]): string[] | undefined {
  const text = typedText(blank).toUpperCase();
  if (isWaiting(blank) || (blank.isByHand && !text)) return undefined;
  const letters = options.map((_, index) => optionLetter(index));
  const words = text.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const named = letters.length > 26 ? words : [...words.join("")];
  if (named.every((letter) => letters.includes(letter)) && new Set(named).size === named.length) return named;
  return letters.filter((_, index) => options[index]?.value.toUpperCase() === text);
}

/** Letters differ from paper to paper, so an option is known by its text. */
export class WrongOptions {
  readonly all: ReportData["options"] = [];
  readonly #indexes = new Map<string, number>();
  readonly #file: Addresses["file"];

  constructor(file: Addresses["file"]) {
    this.#file = file;
  }

  /** `questions` are one student's, by column. */
  of(questions: (QuestionMarks | undefined)[]): Pick<ReportRow, "offered" | "picked"> {
    const [offered, picked]: [number[], number[]] = [[], []];
    for (const [column, question] of questions.entries()) {
      for (const blank of question?.blanks ?? []) {
        const { answer } = blank;
        if (!question || !answer || !isTicked(answer) || !("options" in answer) || answer.key === undefined)
          continue;
        const [letters, right] = [lettersOf(blank, answer.options), [answer.key].flat() as unknown[]];
        for (const [place, { value, label }] of letters ? answer.options.entries() : []) {
          if (right.includes(value)) continue;
          const index = this.#indexOf(column, blank.name.replace(/^\d+/, ""), label, question);
          offered.push(index);
          if (letters?.includes(optionLetter(place))) picked.push(index);
        }
      }
    }
    return { offered, picked };
  }

  #indexOf(column: number, part: string, label: string, { instance }: QuestionMarks): number {
    const key = JSON.stringify([column, part, label]);
    if (!this.#indexes.has(key)) {
      this.#indexes.set(key, this.all.length);
      this.all.push({ column, part, html: this.#html(label, instance?.files) });
    }
    return this.#indexes.get(key) as number;
  }

  #html(label: string, files: Record<string, string> | undefined): string {
    try {
      return renderPhrase(label, { files, file: this.#file });
    } catch (error) {
      faultsIn(error);
      return escapeHtml(label);
    }
  }
}
