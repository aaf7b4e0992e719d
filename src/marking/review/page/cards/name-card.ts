// Giving a numbered copy its student.
import { make } from "../../../../exercise/render/dom/make.ts";
import type { ValueOf } from "../../../journal/entry.ts";
import type { NameView } from "../../records.ts";
import { form, warning } from "../controls.ts";
import { Picker } from "../picker.ts";
import type { Card, CardContext } from "./card.ts";

export function nameCard(view: NameView, { tour, keys, say }: CardContext): Card {
  const { id, standing, named, classList } = view;
  const save = async (value: ValueOf<"name"> | null) => {
    await tour.decide({ kind: "name", about: id, value, before: standing });
    const [shown = "no name"] = ((await tour.outcome()) as NameView).named;
    say(`Copy ${id}: ${shown}. Saved.`);
    await tour.moveOn();
  };
  const submit = () => {
    if (picker.isEmpty) return tour.skip();
    const student = picker.picked(say);
    return student && save(student);
  };
  const picker: Picker = new Picker(classList, { onClick: submit });
  const rivals = standing.decisions.map(({ marker, value }, index) =>
    keys.button(undefined, `Keep ${marker}’s: ${named[index]}`, () => save(value)),
  );
  const hint = classList.hasRoster
    ? "The start of a name on the roster is enough."
    : "With --roster, names are completed.";
  return {
    heading: `Copy ${id}`,
    field: tour.isOpen ? picker.input : undefined,
    panel: [
      named.length === 1 &&
        make("div", { className: `standing ${tour.isOpen ? "" : "correct"}` }, make("b", {}, named[0])),
      ...view.warnings.map((text) => warning(text)),
      rivals.length > 1 && warning("Markers disagree.", ...rivals),
      form("choice", submit, keys.field("t", "The student’s name or id", picker.input), picker.list),
      make("small", {}, hint),
      named.length > 0 && keys.button("x", "Take the name back", () => save(null), "quiet"),
    ],
  };
}
