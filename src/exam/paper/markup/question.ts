import { hasLines } from "../../../exercise/answers/traits.ts";
import { type PhraseRenderer, renderInstance } from "../../../exercise/render/instance.ts";
import { nestedHtml } from "../../../exercise/render/parts.ts";
import type { Answer } from "../../../model/answer.ts";
import type { Passage } from "../../../model/instance.ts";
import { patternOf } from "../../../model/space.ts";
import { formatPoints, totalPoints } from "../../../model/verdict.ts";
import { blankHtml, usualSpace } from "../blanks.ts";
import { withoutHelp } from "../copy-code.ts";
import { hasLetteredParts, type NumberedBlank, type NumberedQuestion } from "../numbering.ts";
import type { Handouts } from "./handouts.ts";
import { ownDirection, type Side, withTags } from "./side.ts";
import { spaceHtml } from "./space.ts";
import { wordsHtml } from "./words.ts";

/** What a question's section decides. */
export interface Place {
  columns: number;
  /** In place of the instance's own. */
  opening: Passage;
  /** The section has said what each of its questions is worth. */
  hasStatedPoints: boolean;
  handouts: Handouts;
}

/** Millimetres to work in, for a question or part without blanks. */
const OPEN_SPACE = 32;
const TEXT_START = /^(<p>|<div class="p">)(?!<img|<span class="katex-display)/;

/** An answer on ruled lines needs no other room, unless it asks for another pattern. */
function hasOwnRoom(answer: Answer): answer is Answer & { space: string } {
  return Boolean(answer.space) && (!hasLines(answer) || (patternOf(answer.space) ?? "lines") !== "lines");
}

function roomFor(blanks: NumberedBlank[], isAsked: boolean, hasDefault: boolean): string[] {
  const answers = blanks.flatMap(({ answer }) => answer ?? []);
  const asked = answers.filter(hasOwnRoom).map(({ space }) => space);
  if (asked.length > 0 || !hasDefault) return asked;
  if (answers.length === 0) return isAsked || blanks.length > 0 ? [`${OPEN_SPACE}mm`] : [];
  return [`${Math.max(...answers.map(usualSpace))}mm`];
}

/** Before a picture or the like, the words get a line of their own, which stays on its page. */
function startingWith(lead: string, html: string): string {
  const [opening] = TEXT_START.exec(html) ?? [];
  return opening ? opening + lead + html.slice(opening.length) : `<p class="lead">${lead}&nbsp;</p>${html}`;
}

/** Starts the first paragraph with the number and the points, as LaTeX's exam class does. */
function led(html: string, counter: string, points: number, { lang, hidesPoints }: Side): string {
  const worth = wordsHtml(lang)("worth", { n: formatPoints(points, lang) });
  const lead = counter + (points > 0 && !hidesPoints ? `<span class="worth">(${worth})</span> ` : "");
  return startingWith(lead, html);
}

function solutionHtml(html: string | undefined, lang: string): string {
  if (!html) return "";
  const label = `<b class="solution-label">${wordsHtml(lang)("solution")}.</b> `;
  return `<div class="solution">${startingWith(label, html)}</div>`;
}

/** It takes the end of the last line, where there is room. */
function withOrigin(html: string, { instance: { id, seed } }: NumberedQuestion, lang: string): string {
  const origin = `<span class="origin">${wordsHtml(lang)("origin", { id, seed })}</span>`;
  const endsInText = html.endsWith("</p></div>") && !html.startsWith("<p><img", html.lastIndexOf("<p>"));
  const end = endsInText ? -"</p></div>".length : html.length;
  return html.slice(0, end) + origin + html.slice(end);
}

function numberedHtml(
  answer: Answer,
  numbered: NumberedBlank | undefined,
  phrase: PhraseRenderer,
  side: Side,
): string {
  const { lang, isKey } = side;
  const context = {
    lang,
    isKey,
    phrase,
    maths: side.maths,
    name: numbered?.name,
    tag: numbered?.isTagged ? numbered.name : undefined,
  };
  const html = blankHtml(hasOwnRoom(answer) ? { ...answer, space: "0" } : answer, context);
  if (!side.isTagged) return html;
  const label = wordsHtml(lang)("blank", { name: numbered?.name ?? "" });
  return html.replace(/ data-write(?=[ >])/, `$& role="img" aria-label="${label}"`);
}

/** A screen reader can jump from one question to the next. */
function counterHtml(number: number, { isTagged, questions }: Side): string {
  const level = questions.slice(0, number).some(({ heading }) => heading) ? 3 : 2;
  return `<span class="counter"${isTagged ? ` role="heading" aria-level="${level}"` : ""}>${number}.</span>`;
}

export function questionHtml(question: NumberedQuestion, side: Side, place: Place): string {
  const { instance, number, groups, space } = question;
  const { lang, isKey } = side;
  const { columns, handouts } = place;
  const blanks = groups.flat();
  const blankOf = ({ name }: Answer) => blanks.find(({ answer }) => answer?.name === name);
  const shown = { ...(isKey ? instance : withoutHelp(instance)), context: place.opening };
  const rendered = renderInstance(shown, {
    maths: side.maths,
    file: isKey ? handouts.refer : handouts.collect,
    blank: (answer, phrase) => numberedHtml(answer, blankOf(answer), phrase, side),
  });
  const hasDefault = space === undefined && columns === 1;
  const room = (index: number, isAsked: boolean) =>
    isKey
      ? ""
      : roomFor(groups[index] ?? [], isAsked, hasDefault)
          .map(spaceHtml)
          .join("");
  const named = (own: NumberedBlank[] = []) =>
    side.scan ? ` data-blanks="${own.map(({ name }) => name).join(" ")}"` : "";
  const isLettered = hasLetteredParts(question);
  const parts = nestedHtml(
    rendered.parts,
    ({ question: text, solution }, { index, counter, subparts }, below) => {
      const own = groups[index + 1] ?? [];
      const isStem = subparts.length > 0;
      const space = room(index + 1, !isStem);
      if (!isLettered) return text + space + solutionHtml(solution, lang);
      const head = led(text, `<span class="counter">${counter}</span>`, totalPoints(own), side) + space;
      if (!isStem) return `<div class="part"${named(own)}>${head}${solutionHtml(solution, lang)}</div>`;
      return `<div class="part"><div class="stem"${own.length > 0 ? named(own) : ""}>${head}</div>${below}${solutionHtml(solution, lang)}</div>`;
    },
  );
  const asked = rendered.context + room(0, false) + (isLettered ? "" : parts);
  const opening = question.bonus ? startingWith(`<b>${wordsHtml(lang)("bonus")}.</b> `, asked) : asked;
  const body = [
    `<div class="opening"${named(isLettered ? groups[0] : blanks)}>`,
    led(opening, counterHtml(number, side), place.hasStatedPoints ? 0 : question.points, side),
    "</div>",
    isLettered ? parts : "",
    isKey ? solutionHtml(rendered.solution, lang) : spaceHtml(space ?? "0"),
  ].join("");
  const whole = isKey && columns === 1 ? withOrigin(body, question, lang) : body;
  const texts = [instance.context, ...instance.parts.map((part) => part.question)].map(({ text }) => text);
  const direction = ownDirection(texts.join("\n\n"), lang);
  return `<section class="question"${named(blanks)}${direction}>${withTags(handouts.named(whole, lang), instance.id, side)}</section>`;
}
