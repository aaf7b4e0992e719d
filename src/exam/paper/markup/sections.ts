// Sets the questions under their headings, in rows where there are columns.
import { wants } from "../../../exercise/answers/wants.ts";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import { PAGE_BREAK, renderPhrase } from "../../../exercise/render/markdown.ts";
import { formatPoints } from "../../../model/verdict.ts";
import { acceptedText } from "../keys.ts";
import type { NumberedQuestion } from "../numbering.ts";
import type { Handouts } from "./handouts.ts";
import { namedBlanks, questionHtml } from "./question.ts";
import { instructionsHtml, type Side } from "./side.ts";
import { wordsHtml } from "./words.ts";

function sectionsOf(questions: NumberedQuestion[]): NumberedQuestion[][] {
  const starts = questions.flatMap(({ heading, section }, index) =>
    index === 0 || heading || section ? index : [],
  );
  return starts.map((start, index) => questions.slice(start, starts[index + 1]));
}

/** Large print and worked solutions need wider columns. */
function columnsFor(questions: NumberedQuestion[], side: Side): number {
  const asked = questions[0]?.section?.columns ?? side.columns ?? 1;
  if (side.isLarge) return Math.ceil(asked / 2);
  const isSolved = questions.some(({ instance }) =>
    [instance, ...instance.parts].some((own) => own.solution),
  );
  return side.isKey && isSolved ? Math.min(asked, 2) : asked;
}

/** Large print has no room for a margin, and a screen reader needs the points in words. */
export function hasMargin(side: Side, questions: NumberedQuestion[]): boolean {
  if (side.hidesPoints || side.isLarge || side.isTagged) return false;
  return sectionsOf(questions).some(
    (own) => columnsFor(own, side) === 1 && own.some(({ points }) => points > 0),
  );
}

/** What all the blanks would say below them. A blank that has its name there keeps its caption. */
function sharedCaption(questions: NumberedQuestion[], side: Side): string {
  const { lang, isKey } = side;
  const named = new Set(questions.flatMap((question) => namedBlanks(question, side)));
  const blanks = questions.flatMap(({ groups }) => groups.flat());
  if (isKey && blanks.some(({ answer }) => answer && acceptedText(answer, lang))) return "";
  const captions = new Set(
    blanks.map((blank) => (blank.answer && !named.has(blank) ? wants(blank.answer, lang) : "")),
  );
  return blanks.length > 1 && captions.size === 1 ? [...captions].join() : "";
}

/** As `16 × 1 point`, where all are worth the same. A narrow column has no room to say it each time. */
function sharedPoints(questions: NumberedQuestion[], { lang, hidesPoints }: Side): string {
  const [points = 0, other] = new Set(questions.map((question) => question.points));
  if (hidesPoints || questions.length < 2 || points === 0 || other !== undefined) return "";
  return `${questions.length} × ${wordsHtml(lang)("worth", { n: formatPoints(points, lang) })}`;
}

/**
 * The question without an opening that its section has said: a sentence, or the words before a formula.
 * `Factorise $x^2 - 1$` under "Factorise." is the formula alone, but `Factorise fully …` stays whole.
 */
export function withoutOpening(question: string, instruction: string): string {
  const words = instruction.trim().replace(/\s*[.:]$/, "");
  const text = question.trimStart();
  if (!words || !text.startsWith(words)) return question;
  const rest = text.slice(words.length);
  const [end] = /^(?: ?[.:](?:\s+|$)|\s+(?=\$|\\[([])|[ \t]*\n\n)/.exec(rest) ?? [];
  if (end === undefined) return question;
  return rest.slice(end.length).replace(/^(\$[^$]+\$)\.(?=\s*(?:\[\[\w+\]\]\s*)?$)/, "$1");
}

function rowsHtml(cells: string[], columns: number, isCaptioned: boolean): string {
  const opening = `<div class="row columns-${columns}${isCaptioned ? " captioned" : ""}">`;
  return Array.from(
    { length: Math.ceil(cells.length / columns) },
    (_, row) => `${opening}${cells.slice(row * columns, (row + 1) * columns).join("")}</div>`,
  ).join("\n");
}

function sectionHtml(
  questions: NumberedQuestion[],
  side: Side,
  handouts: Handouts[],
  isInMargin: boolean,
): string {
  const { heading, section: { text } = {} } = questions[0] ?? {};
  const columns = columnsFor(questions, side);
  const worth = columns > 1 ? sharedPoints(questions, side) : "";
  const cells = questions.map((question) => {
    const { context } = question.instance;
    const opening = { ...context, text: withoutOpening(context.text, text?.text ?? "") };
    const place = {
      columns,
      opening,
      hasStatedPoints: worth !== "",
      hasMargin: isInMargin && columns === 1,
      handouts: handouts[question.number - 1] as Handouts,
    };
    return questionHtml(question, side, place);
  });
  const caption = columns > 1 ? sharedCaption(questions, side) : "";
  const remarks = [worth, escapeHtml(caption)].filter(Boolean).join("; ");
  const head = [
    heading && `<h2 class="section">${renderPhrase(heading, { maths: side.maths, files: side.images })}</h2>`,
    text && instructionsHtml(text, "section-text", side),
    remarks && `<p class="section-caption"><bdi>(${remarks})</bdi></p>`,
  ].filter(Boolean);
  const starts = questions.flatMap(({ startsPage }, index) =>
    index === 0 || (startsPage && !side.isKey) ? index : [],
  );
  const body = starts
    .map((start, index) => cells.slice(start, starts[index + 1]))
    .map((own) => (columns > 1 ? rowsHtml(own, columns, caption !== "") : own.join("\n")))
    .join(PAGE_BREAK);
  const before = questions[0]?.startsPage && !side.isKey ? PAGE_BREAK : "";
  return before + (head.length > 0 ? `<div class="section-head">${head.join("")}</div>` : "") + body;
}

/** `handouts` has one for each question. */
export function sectionsHtml(questions: NumberedQuestion[], side: Side, handouts: Handouts[]): string {
  const isInMargin = hasMargin(side, questions);
  return sectionsOf(questions)
    .map((own) => sectionHtml(own, side, handouts, isInMargin))
    .join("\n");
}
