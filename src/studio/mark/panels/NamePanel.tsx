// Giving a numbered copy its student.
import type { ValueOf } from "../../../marking/journal/entry.ts";
import type { NameView } from "../../../marking/review/views.ts";
import { say } from "../../../wording/studio/mark.ts";
import { Form, KeyButton, Warning, Warnings } from "../controls.tsx";
import type { Marking } from "../marking.ts";
import { PickerField, PickerList, usePicker } from "./Picker.tsx";

export function NamePanel({ view, marking }: { view: NameView; marking: Marking }) {
  const { id, standing, named, classList } = view;
  const picker = usePicker(classList);
  const save = async (value: ValueOf<"name"> | null) => {
    await marking.decide({ kind: "name", about: id, value, before: standing });
    const [name = say("noName")] = ((await marking.outcome()) as NameView).named;
    marking.tell(say("named", { id, name }));
    await marking.moveOn();
  };
  const submit = () => {
    if (picker.isEmpty) return marking.skip();
    const student = picker.picked(marking.tell);
    return student && save(student);
  };
  return (
    <>
      {named.length === 1 && (
        <div class={marking.isOpen ? "mark-verdict" : "mark-verdict is-correct"}>
          <b>{named[0]}</b>
        </div>
      )}
      <Warnings of={view.warnings} />
      {named.length > 1 && (
        <Warning>
          {say("disagree")}
          {standing.decisions.map(({ marker, value }, index) => (
            <KeyButton work={() => save(value)}>
              {say("keep", { marker, what: named[index] ?? "" })}
            </KeyButton>
          ))}
        </Warning>
      )}
      <Form class="mark-group" submit={submit}>
        <PickerField picker={picker} press="t" label={say("nameField")} isActive={marking.isOpen} />
        <PickerList picker={picker} onPick={save} />
      </Form>
      <small>{say(classList.hasRoster ? "nameHelp" : "nameHelpNoList")}</small>
      {named.length > 0 && (
        <KeyButton press="x" work={() => save(null)} class="plain">
          {say("takeNameBack")}
        </KeyButton>
      )}
    </>
  );
}
