// The one field in which a student is named. What it gives is always a student that the marker meant.
import { make } from "../../../exercise/render/dom/make.ts";
import type { ValueOf } from "../../journal/entry.ts";
import type { Choice, ClassList } from "../records.ts";
import { textInput } from "./controls.ts";
import { matchesOf } from "./matches.ts";
import { inTurn } from "./presses.ts";

const MOST_LISTED = 6;

interface Options {
  /** Listed while nothing is typed. */
  likely?: string[];
  value?: string;
  placeholder?: string;
  /** What a click on a student does, after choosing them. */
  onClick?(): unknown;
}

type Row = ClassList["students"][number];

let count = 0;

export class Picker {
  readonly input: HTMLInputElement;
  readonly list = make("ul", {
    className: "picks",
    role: "listbox",
    ariaLabel: "Students",
    id: `picks-${++count}`,
  });
  readonly #choices: Row[];
  readonly #options: Options;
  /** Whether a name that is not among the choices is taken: never, when it is chosen from the list, or as typed. */
  readonly #takesNew: "never" | "chosen" | "typed";
  #rows: Row[] = [];
  #chosen: Row | undefined;

  constructor(from: ClassList | Choice[], options: Options = {}) {
    this.#choices = Array.isArray(from) ? from : from.students;
    this.#takesNew = Array.isArray(from) ? "never" : from.hasRoster ? "chosen" : "typed";
    this.#options = options;
    const { value = "", placeholder = "Name or id" } = options;
    this.input = textInput({ value, placeholder, role: "combobox", ariaAutoComplete: "list" });
    this.input.setAttribute("aria-controls", this.list.id);
    this.input.oninput = () => this.#match();
    this.input.onkeydown = (event) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      // While presses wait their turn, this one comes again with them.
      if (!by || (event.isTrusted && document.body.ariaBusy)) return;
      event.preventDefault();
      const index = this.#chosen ? this.#rows.indexOf(this.#chosen) + by : Math.min(0, by);
      this.#choose(this.#rows.at(index % this.#rows.length));
    };
    this.#match();
  }

  get isEmpty(): boolean {
    return !this.#chosen && !this.input.value.trim();
  }

  /** Undefined where the marker must say more. `say` is then told why. */
  picked(say: (text: string) => void): ValueOf<"name"> | undefined {
    const text = this.input.value.trim();
    if (this.#chosen) {
      const { id: student, isGuest } = this.#chosen;
      return isGuest && this.#takesNew === "chosen" ? { student, isGuest } : { student };
    }
    const isSeveral = this.#rows.some((row) => this.#choices.includes(row));
    const none =
      this.#takesNew === "never" ? `No paper was printed for "${text}".` : `"${text}" is not on the roster.`;
    if (!text) say("Say who it is.");
    else
      say(
        `Not saved. ${isSeveral ? `It is not clear who "${text}" is.` : none} Type on, or choose with ↓ and Enter.`,
      );
    return undefined;
  }

  #match(): void {
    const text = this.input.value.trim();
    const { listed, sure } = matchesOf(text, this.#choices, this.#takesNew !== "typed");
    const note = this.#takesNew === "chosen" ? "add, though not on the roster" : "a new name";
    const fresh =
      text && !sure && this.#takesNew !== "never" ? [{ id: text, name: "", note, isGuest: true }] : [];
    const likely = this.#choices.filter(({ id }) => !text && this.#options.likely?.includes(id));
    this.#rows = [...likely, ...listed.slice(0, MOST_LISTED), ...fresh];
    this.#choose(sure ?? (this.#takesNew === "typed" && listed.length === 0 ? fresh[0] : undefined));
  }

  #choose(chosen: Row | undefined): void {
    this.#chosen = chosen;
    const options = this.#rows.map((row, index) => {
      const { id, name, note } = row;
      const details = [name && name !== id && id, note].filter(Boolean).join(" · ");
      const properties = {
        role: "option",
        id: `${this.list.id}-${index}`,
        ariaSelected: String(row === chosen),
      };
      const option = make("li", properties, make("bdi", {}, name || id), make("small", {}, details));
      option.onmousedown = (event) => event.preventDefault();
      option.onclick = ({ detail }) =>
        detail < 2 &&
        inTurn(() => {
          this.#choose(row);
          return this.#options.onClick?.();
        });
      return option;
    });
    this.list.replaceChildren(...options);
    this.list.hidden = options.length === 0;
    this.input.ariaExpanded = String(options.length > 0);
    this.input.setAttribute(
      "aria-activedescendant",
      options.find(({ ariaSelected }) => ariaSelected === "true")?.id ?? "",
    );
  }
}
