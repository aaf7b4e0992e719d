// Puts the blanks into the question, and the explanations into the solution.
import { Fault } from "../../../../model/fault.ts";
import type { Part, Passage } from "../../../../model/instance.ts";
import type { Draw } from "../../../../runtime/generator.ts";
import { lineAt, segmentsOf } from "../../../render/segments.ts";
import type { Body } from "../../body.ts";
import { type Asked, bulleted, type Questions } from "./asked.ts";

/** Pandoc reads `\#` as `#`, and writes it so. */
const PLACEHOLDER = /\\?#\\?#ANSWER(\d+)\\?#\\?#/g;

function joined(...passages: (Passage | string | undefined)[]): Passage {
  const present = passages
    .map((passage) => (typeof passage === "string" ? { text: passage } : passage))
    .filter((passage) => passage?.text);
  return { ...present[0], text: present.map((passage) => passage?.text).join("\n\n") };
}

function blankOf({ answer }: Asked): string {
  return `[[${answer.name}]]`;
}

/**
 * Formulas and code cannot hold a blank. They get its number, and the blank follows them.
 * Where one is placed several times, the first place has the blank, and all have its number.
 */
function withBlanks(passage: Passage, asked: Asked[], embedded: Set<Asked>, warn: Draw["warn"]): Passage {
  const segments = segmentsOf(passage.text);
  const isComment = (source: string) => source.startsWith("<!--");
  const counts = new Map<string | undefined, number>();
  for (const [, number] of segments.flatMap(({ source }) =>
    isComment(source) ? [] : [...source.matchAll(PLACEHOLDER)],
  ))
    counts.set(number, (counts.get(number) ?? 0) + 1);
  const texts = segments.map(({ kind, source, start }) => {
    if (isComment(source)) return source;
    const after: string[] = [];
    const text = source.replace(PLACEHOLDER, (mark, number: string, at: number) => {
      const entry = asked[Number(number) - 1];
      const fault = (cause: string) =>
        new Fault(`##ANSWER${number}## ${cause}`, {
          line: lineAt(passage, start + at),
          hint: `Place each of ##ANSWER1## to ##ANSWER${asked.length}## once.`,
        });
      // An escaped one that stands for no blank may be meant as text.
      if (!entry && mark.includes("\\")) return mark;
      if (!entry) throw fault("has no item in exsolution");
      const label = kind === "maths" ? `\\boxed{(${number})}` : `(${number})`;
      if (embedded.has(entry)) {
        warn?.(fault("is placed more than once, and only its first place has a blank"));
        return label;
      }
      embedded.add(entry);
      const blank = [entry.prompt?.text, blankOf(entry)].filter(Boolean).join(" ");
      if (kind === "text") return counts.get(number) === 1 ? blank : `${label} ${blank}`;
      after.push(`(${number}) ${blank}`);
      return label;
    });
    return [text, ...after].join(source.includes("\n") ? "\n\n" : " ");
  });
  return { ...passage, text: texts.join("") };
}

function partOf(entry: Asked): Part {
  const prompt = entry.prompt?.text ?? "";
  const isInline = /^(number|text)$/.test(entry.answer.type) && !prompt.includes("\n");
  const text = [prompt, blankOf(entry)].join(isInline ? " " : "\n\n").trim();
  const solution = entry.explanation?.text ? entry.explanation : undefined;
  return { question: { text, line: entry.prompt?.line }, hints: [], solution };
}

export function laidOut(
  question: Passage,
  solution: Passage,
  { asked, unplaced }: Questions,
  isCloze: boolean,
  warn: Draw["warn"],
): Body {
  const list = (entries: Passage[]) => bulleted(entries.map(({ text }) => text).filter(Boolean));
  const embedded = new Set<Asked>();
  const opening = joined(withBlanks(question, asked, embedded, warn), list(unplaced.question));
  const left = asked.filter((entry) => !embedded.has(entry));
  const inParts = isCloze && asked.length > 1 ? left : [];
  const blanks = left
    .filter((entry) => !inParts.includes(entry))
    .map((entry) => partOf(entry).question.text)
    .join(", ");
  const explanations = asked
    .filter((entry) => !inParts.includes(entry))
    .map(({ explanation }) => explanation);
  const worked = joined(solution, ...explanations, list(unplaced.solution));
  return {
    // Two numbers without a cloze are the ends of an interval.
    context: joined(opening, !isCloze && left.length === 2 ? `[ ${blanks} ]` : blanks),
    parts: inParts.map(partOf),
    hints: [],
    solution: worked.text ? worked : undefined,
    answers: asked.map(({ answer }) => answer),
  };
}
