// Marking one answer: the key, the points, the comments, and the student's own question.
import { make } from "../../../../exercise/render/dom/make.ts";
import type { Offer } from "../../../gradebook/marks.ts";
import type { ValueOf } from "../../../journal/entry.ts";
import type { AnswerView } from "../../records.ts";
import { continueIn, form, numberIn, short, textInput, warning } from "../controls.ts";
import { withPoints, withTyped } from "../marks.ts";
import type { Card, CardContext } from "./card.ts";
import { commentList } from "./comments.ts";
import { isTall, questionOf, rendered, solutionOf } from "./reference.ts";

const VERDICTS = {
  correct: "Correct",
  partial: "Partly correct",
  incorrect: "Incorrect",
  blank: "Not answered",
  unreadable: "Not understood",
  unchecked: "Not marked",
};

function scoreOf({ mark, most }: AnswerView): string {
  return mark.verdict === "unchecked" ? `out of ${short(most)}` : `${short(mark.points)} of ${short(most)}`;
}

function outcomeOf(view: AnswerView): string {
  const { typed, verdict, message } = view.mark;
  const summary = `${VERDICTS[verdict].toLowerCase()}, ${scoreOf(view)}.`;
  return view.mark.isByHand || !typed ? summary : `${typed} is ${summary} ${message}`;
}

function standingOf(view: AnswerView): HTMLElement {
  const { verdict, typed, message, isByHand } = view.mark;
  const markers = [...new Set(view.standing.decisions.map(({ marker }) => marker))].join(" and ");
  return make(
    "div",
    { className: `standing ${verdict}` },
    make("p", {}, make("b", {}, VERDICTS[verdict]), make("span", {}, scoreOf(view))),
    typed && make("p", {}, "Read as ", make("bdi", {}, typed)),
    isByHand ? make("p", {}, `Given by ${markers}.`) : message && make("p", {}, message),
  );
}

export function answerCard(view: AnswerView, context: CardContext): Card {
  const { tour, keys, say } = context;
  const { id, who, most, decision, standing, offers, mark } = view;
  const save = (value: ValueOf<"mark"> | null) =>
    tour.decide({ kind: "mark", about: id, value, before: standing });
  /** Points that the marker gives need no second request before the next answer comes up. */
  const settle = async (value: ValueOf<"mark">, given?: number) => {
    await save(value);
    const outcome =
      given === undefined
        ? outcomeOf((await tour.outcome()) as AnswerView)
        : `${short(given)} of ${short(most)}.`;
    say(`Saved for ${who}: ${outcome}`);
    await tour.moveOn();
  };
  /** Whether they were saved. */
  const give = async (points: number) => {
    // A third of a point is shown, and so typed, as 0.33.
    const exact = short(points) === short(most) ? most : points;
    const isValid = exact >= 0 && exact <= most;
    if (isValid) {
      tour.keepsTyping = false;
      await settle(withPoints(decision, exact), exact);
    } else say(`Give a number from 0 to ${short(most)}.`);
    return isValid;
  };
  const points = textInput({ id: "points", inputMode: "decimal", size: 4 });
  for (const text of "0123456789") {
    keys.on(text, async () => {
      if (text === "0" || Number(text) * 10 > most)
        tour.lastDigit = { text, isSaved: await give(Number(text)) };
      else {
        continueIn(points, text);
        say("Finish the number, and press Enter.");
      }
    });
  }

  const placeholder = view.takes === "letters" ? "Letters, or - for none" : "";
  const typed = textInput({ value: decision.typed ?? "", maxLength: 2000, placeholder });
  const judge = () => {
    tour.keepsTyping = true;
    const text = typed.value.trim();
    return text ? settle(withTyped(decision, text)) : tour.skip();
  };
  const verdictButton = (key: string, word: string, value: number, className: string) =>
    keys.button(key, [word, make("small", {}, short(value))], () => give(value), className);
  const keep = ({ marker, value, points }: Offer) => {
    const what = [
      value.typed !== undefined && `“${value.typed}”`,
      points === undefined ? value.typed === undefined && "comments" : `${short(points)} of ${short(most)}`,
    ];
    const { key, scans, pageFault } = decision;
    const label = `Keep ${marker}’s: ${what.filter(Boolean).join(", ")}`;
    return keys.button(offers.length === 1 ? "y" : undefined, label, () =>
      settle({ ...value, key, scans, pageFault }),
    );
  };
  const clear = async () => {
    await save(null);
    say(`${who}: the mark is taken back.`);
    await tour.reshow();
  };
  const question = questionOf(view);
  return {
    heading: who,
    below: isTall(view) ? [] : question,
    field: view.takes && tour.keepsTyping ? typed : undefined,
    panel: [
      view.key &&
        make(
          "div",
          { className: "key" },
          make("h3", {}, "Key"),
          rendered(view.key),
          make("small", {}, view.accepted),
        ),
      ...view.warnings.map((text) => warning(text)),
      standingOf(view),
      offers.length > 0 && warning(mark.again && `Look again: ${mark.again}.`, ...offers.map(keep)),
      make(
        "div",
        { className: "verdicts" },
        verdictButton("f", "Full", most, "correct"),
        verdictButton("h", "Half", most / 2, "partial"),
        verdictButton("n", "None", 0, "incorrect"),
      ),
      make(
        "div",
        { className: "row" },
        view.takes &&
          form(
            "wide",
            judge,
            keys.field("t", view.takes === "text" ? "What they wrote" : "What they chose", typed),
          ),
        form("", () => give(numberIn(points.value)), keys.field("p", "Points", points)),
      ),
      view.followers.length > 0 &&
        make("small", {}, `If it is wrong, type it: ${view.followers.join(" and ")} can follow from it.`),
      standing.decisions.length > 0 && keys.button("x", "Take this mark back", clear, "quiet"),
      ...commentList(view, context),
      ...(isTall(view) ? question : []),
      solutionOf(view),
    ],
  };
}
