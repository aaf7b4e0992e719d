// A question's comments. An answer holds only their ids, so an edit reaches everyone who has one.
import { make } from "../../../../exercise/render/dom/make.ts";
import type { ValueOf } from "../../../journal/entry.ts";
import type { AnswerView, CommentView } from "../../records.ts";
import { focusOn, form, numberIn, short, textInput, warning } from "../controls.ts";
import { type Edit, newId } from "../history.ts";
import { withCommentToggled } from "../marks.ts";
import type { CardContext } from "./card.ts";

const KEYS = [..."asdgjklqer"];

type Comment = ValueOf<"comment">;

const signed = (points: number) =>
  points === 0 ? "" : `${points < 0 ? "−" : "+"}${short(Math.abs(points))}`;

function toggled({ id: about, decision, standing, isDisputed }: AnswerView, id: string): Edit {
  if (isDisputed) throw new Error("Markers disagree here. Choose a mark first, and then add comments.");
  return { kind: "mark", about, before: standing, value: withCommentToggled(decision, id) };
}

function editor(
  context: CardContext,
  key: string | undefined,
  first: Comment,
  save: (comment: Comment) => unknown,
) {
  const text = textInput({ value: first.text, maxLength: 2000, spellcheck: true });
  const points = textInput({ value: first.points ? short(first.points) : "", size: 4, placeholder: "-0.5" });
  const submit = () => {
    const comment = { ...first, text: text.value.trim(), points: numberIn(points.value || "0") };
    if (!comment.text) return context.say("Write the comment first.");
    if (Number.isNaN(comment.points))
      return context.say("A comment’s points are a number, such as -0.5 or +1.");
    return save(comment);
  };
  const label = context.keys.field(key, key ? "New comment" : "Comment, for all who have it", text);
  label.className = "wide";
  return { text, element: form("row", submit, label, context.keys.field(undefined, "± points", points)) };
}

function commentRow(comment: CommentView, key: string | undefined, view: AnswerView, context: CardContext) {
  const { tour, keys, say } = context;
  const { id, decisions, uses } = comment;
  const change = async (value: Comment | null) => {
    await tour.decide({ kind: "comment", about: id, value, before: comment });
    say(`The comment is ${value ? "changed" : "deleted"} for all ${uses} who ${value ? "have" : "had"} it.`);
    await tour.reshow();
  };
  const [decision, rival] = decisions;
  if (!decision || rival) {
    const choices = decisions.map(({ marker, value }) =>
      keys.button(undefined, `Keep ${marker}’s: ${value.text} ${signed(value.points)}`, () => change(value)),
    );
    return make("li", {}, warning("Markers edited this comment differently.", ...choices));
  }
  const { text, points } = decision.value;
  const amount = view.decision.included?.includes(id)
    ? make("s", { title: "The points that were given include it" }, signed(points))
    : make("b", {}, signed(points));
  const label = [make("bdi", {}, text), amount, make("small", {}, `×${uses}`)];
  const toggle = keys.button(key, label, async () => {
    tour.keepsTyping = false;
    await tour.decide(toggled(view, id));
    say("Saved. Enter goes on.");
    await tour.reshow();
  });
  toggle.ariaPressed = String(view.decision.comments.includes(id));
  const edit = () => {
    const { text: field, element } = editor(context, undefined, decision.value, change);
    const actions = [
      keys.button(undefined, "Save", () => element.requestSubmit(), "quiet"),
      keys.button(undefined, "Delete", () => change(null), "quiet"),
      keys.button(undefined, "Cancel", () => tour.reshow(), "quiet"),
    ];
    row.replaceChildren(make("div", {}, element, ...actions));
    focusOn(field);
  };
  const row = make("li", {}, toggle, keys.button(undefined, "Edit", edit, "quiet"));
  return row;
}

export function commentList(view: AnswerView, context: CardContext): HTMLElement[] {
  const { tour, say } = context;
  const add = async (value: Comment) => {
    const id = newId();
    tour.keepsTyping = false;
    const comment: Edit = { kind: "comment", about: id, value, before: { heads: [], decisions: [] } };
    await tour.decide(comment, toggled(view, id));
    say("Saved. Enter goes on.");
    await tour.reshow();
  };
  const rows = tour.overview.comments.map((comment, index) =>
    commentRow(comment, KEYS[index], view, context),
  );
  return [
    make("h3", {}, "Comments"),
    ...(rows.length > 0 ? [make("ul", { className: "comments" }, ...rows)] : []),
    editor(context, "c", { pile: tour.pile, text: "", points: 0 }, add).element,
  ];
}
