// Puts the filled sections together as parts, each with its help and its points.
import type { Answer } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import type { Part, Passage } from "../../../model/instance.ts";
import { sharedOut } from "../../../model/points.ts";
import { totalPoints } from "../../../model/verdict.ts";
import { outlineOf, type PartPlace } from "../../render/parts.ts";
import { answersIn, type Body } from "../body.ts";
import type { Section } from "./source.ts";

function extended(passage: Passage | undefined, more: Passage): Passage {
  return passage ? { ...passage, text: `${passage.text}\n\n${more.text}` } : more;
}

/** Help between questions belongs to the one before it. Help at the end is for all, unless each has its own. */
function arranged(sections: Section[]): Omit<Body, "answers"> {
  const [opening, ...others] = sections;
  const body: Omit<Body, "answers"> = {
    context: { text: opening?.text ?? "", line: opening?.line },
    parts: [],
    hints: [],
  };
  const lastQuestion = others.findLastIndex(({ kind }) => kind === "question");
  const partsHave = new Set<string>();
  for (const [index, { kind, text, line, isSubpart, isForStem, points }] of others.entries()) {
    const passage = { text, line };
    const last = body.parts.at(-1);
    const isForPart = index < lastQuestion || partsHave.has(kind);
    if (index < lastQuestion && last) partsHave.add(kind);
    const part = isForStem ? body.parts.findLast((each) => !each.isSubpart) : last;
    const owner: Pick<Part, "hints" | "solution"> = (isForPart && part) || body;
    if (kind === "question")
      body.parts.push({
        question: passage,
        hints: [],
        ...(isSubpart && { isSubpart }),
        ...(points !== undefined && { points }),
      });
    else if (kind === "hint") owner.hints.push(passage);
    else if (kind === "solution") owner.solution = extended(owner.solution, passage);
    else if (last) last.question = extended(last.question, passage);
    else body.context = extended(body.context, passage);
  }
  return body;
}

/** Hands the points of headings down to the blanks. Only a part with neither blanks nor subparts keeps its own. */
function withHeadingPoints(body: Body): Body {
  const given = new Map<Answer | Part, number>();
  const partAt = ({ index }: PartPlace) => body.parts[index] as Part;
  const earnersOf = (place: PartPlace): (Answer | Part)[] => {
    const own = body.parts.length > 1 ? answersIn(partAt(place).question, body.answers) : body.answers;
    return own.length > 0 || place.subparts.length > 0 ? own : [partAt(place)];
  };
  const share = (points: number, places: PartPlace[]) => {
    const groups = places.map((place) =>
      earnersOf(place).map((earner) => ({ earner, points: earner.points ?? 1 })),
    );
    for (const item of sharedOut(points, groups).flat()) given.set(item.earner, item.points);
  };
  const settle = (place: PartPlace) => {
    const { points, question } = partAt(place);
    place.subparts.forEach(settle);
    if (points === undefined) return;
    const others = [place, ...place.subparts.filter((each) => partAt(each).points === undefined)];
    const taken = totalPoints(place.subparts.map((each) => ({ points: partAt(each).points ?? 0 })));
    const left = totalPoints([{ points: points - taken }]);
    if (left < 0 || (taken > 0 && left > 0 !== others.flatMap(earnersOf).length > 0)) {
      throw new Fault(`this part's heading gives ${points} points, but those below it give ${taken}`, {
        line: question.line,
        hint: "Make them add up, or leave the points off this part's heading.",
      });
    }
    share(left, others);
  };
  outlineOf(body.parts).forEach(settle);
  return {
    ...body,
    answers: body.answers.map((answer) => ({ ...answer, points: given.get(answer) ?? answer.points })),
    parts: body.parts.map((part) => {
      const { points: _, ...rest } = part;
      return given.has(part) ? { ...rest, points: given.get(part) } : rest;
    }),
  };
}

export function bodyOf(sections: Section[], answers: Answer[]): Body {
  const body = { ...arranged(sections), answers };
  return body.parts.some(({ points }) => points !== undefined) ? withHeadingPoints(body) : body;
}
