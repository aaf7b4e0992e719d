// The one field in which a student is named. What it gives is always a student that the marker meant.
import { useId, useState } from "preact/hooks";
import type { ValueOf } from "../../../marking/journal/entry.ts";
import type { Choice, ClassList } from "../../../marking/review/views.ts";
import { say } from "../../../wording/studio/mark.ts";
import { Field, type FieldProps, useInput } from "../controls.tsx";
import { matchesOf } from "../matches.ts";
import { inTurn, isBusy } from "../presses.ts";

const MOST_LISTED = 6;

type Row = ClassList["students"][number];

/** `likely` are listed while nothing is typed. */
export function usePicker(from: ClassList | Choice[], { value = "", likely = [] as string[] } = {}) {
  const choices: Row[] = Array.isArray(from) ? from : from.students;
  /** Whether a name that is not among the choices is taken: never, when it is chosen from the list, or as typed. */
  const takesNew = Array.isArray(from) ? "never" : from.hasRoster ? "chosen" : "typed";
  const match = (typed: string): { text: string; rows: Row[]; chosen?: Row } => {
    const text = typed.trim();
    const { listed, sure } = matchesOf(text, choices, takesNew !== "typed");
    const note = say(takesNew === "chosen" ? "addGuest" : "newName");
    const fresh = text && !sure && takesNew !== "never" ? [{ id: text, name: "", note, isGuest: true }] : [];
    const offered = choices.filter(({ id }) => !text && likely.includes(id));
    const chosen = sure ?? (takesNew === "typed" && listed.length === 0 ? fresh[0] : undefined);
    return { text, rows: [...offered, ...listed.slice(0, MOST_LISTED), ...fresh], chosen };
  };
  const [state, setState] = useState(() => match(value));
  const { text, rows, chosen } = state;
  const nameOf = ({ id: student, isGuest }: Row): ValueOf<"name"> =>
    isGuest && takesNew === "chosen" ? { student, isGuest } : { student };
  return {
    ...state,
    id: useId(),
    value,
    nameOf,
    isEmpty: !chosen && !text,
    type: (typed: string) => setState(match(typed)),
    choose: (row: Row | undefined) => setState({ ...state, chosen: row }),
    /** Undefined where the marker must say more. `tell` is then given the reason. */
    picked(tell: (text: string) => void): ValueOf<"name"> | undefined {
      if (chosen) return nameOf(chosen);
      const isSeveral = rows.some((row) => choices.includes(row));
      const why = say(isSeveral ? "unclearWho" : takesNew === "never" ? "noPaper" : "notListed", { text });
      tell(text ? say("notPicked", { why }) : say("sayWho"));
      return undefined;
    },
  };
}

type Picker = ReturnType<typeof usePicker>;

type InputProps = Omit<FieldProps, "input" | "attributes"> & { picker: Picker; placeholder?: string };

export function PickerField({ picker, placeholder = say("nameOrId"), ...field }: InputProps) {
  const { id, rows, chosen } = picker;
  const onKeyDown = (event: KeyboardEvent) => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // While presses wait their turn, this one comes again with them.
    if (!by || (event.isTrusted && isBusy())) return;
    event.preventDefault();
    const index = chosen ? rows.indexOf(chosen) + by : Math.min(0, by);
    picker.choose(rows.at(index % rows.length));
  };
  return (
    <Field
      {...field}
      input={useInput()}
      attributes={{
        defaultValue: picker.value,
        placeholder,
        role: "combobox",
        "aria-autocomplete": "list",
        "aria-controls": id,
        "aria-expanded": rows.length > 0,
        "aria-activedescendant": chosen && `${id}-${rows.indexOf(chosen)}`,
        onInput: ({ currentTarget }) => picker.type(currentTarget.value),
        onKeyDown,
      }}
    />
  );
}

/** `onPick` is what a click on a student does, after choosing them. */
export function PickerList({ picker, onPick }: { picker: Picker; onPick?(name: ValueOf<"name">): unknown }) {
  const { id, rows, chosen } = picker;
  const pick = (row: Row) => {
    picker.choose(row);
    return onPick?.(picker.nameOf(row));
  };
  return (
    <div id={id} class="mark-picks" role="listbox" aria-label={say("studentList")} hidden={rows.length === 0}>
      {rows.map((row, index) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the field's arrow keys choose
        <div
          id={`${id}-${index}`}
          role="option"
          aria-selected={row === chosen}
          onMouseDown={(event) => event.preventDefault()}
          onClick={({ detail }) => detail < 2 && inTurn(() => pick(row))}
        >
          <bdi>{row.name || row.id}</bdi>
          <small>{[row.name && row.name !== row.id && row.id, row.note].filter(Boolean).join(" · ")}</small>
        </div>
      ))}
    </div>
  );
}
