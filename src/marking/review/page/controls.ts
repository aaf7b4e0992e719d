// The pieces that all cards are made of.
import { type Child, make } from "../../../exercise/render/dom/make.ts";
import { inTurn } from "./presses.ts";

export const one = <T extends HTMLElement>(selector: string) => document.querySelector(selector) as T;

export const short = (points: number) => String(Number(points.toFixed(2)));

/** `2`, `-0.5`, `+1,5`. NaN for any other text. */
export function numberIn(text: string): number {
  const plain = text.trim().replace(",", ".").replace(/^[−–]/, "-");
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : Number.NaN;
}

const KEY_NAMES: Record<string, string> = { ArrowLeft: "←", ArrowRight: "→" };

/** Buttons that a key presses too. */
export class Keys {
  readonly #works = new Map<string, () => unknown>();

  on(key: string, work: () => unknown): void {
    this.#works.set(key, work);
  }

  find(key: string): (() => unknown) | undefined {
    return this.#works.get(key);
  }

  button(
    key: string | undefined,
    label: Child | Child[],
    work: () => unknown,
    className = "",
  ): HTMLButtonElement {
    if (key) this.on(key, work);
    const cap =
      key &&
      make("kbd", { ariaHidden: "true" }, KEY_NAMES[key] ?? key.replace(/^.$/, (sign) => sign.toUpperCase()));
    const button = make("button", { type: "button", className }, cap, ...[label].flat());
    if (key) button.ariaKeyShortcuts = key;
    // Enter is for going on, and must not press again what was last clicked.
    button.onmousedown = (event) => event.preventDefault();
    // A double click's second half would meet the next student's button.
    button.onclick = ({ detail }) => (detail < 2 || key?.startsWith("Arrow")) && inTurn(work);
    return button;
  }

  /** A field that its key goes into. */
  field(
    key: string | undefined,
    label: string,
    input: HTMLInputElement | HTMLSelectElement,
  ): HTMLLabelElement {
    if (key) this.on(key, () => focusOn(input));
    const cap = key && make("kbd", { ariaHidden: "true" }, key.toUpperCase());
    return make("label", {}, make("span", {}, cap, label), input);
  }
}

export function focusOn(input: HTMLInputElement | HTMLSelectElement): void {
  input.focus();
  if ("select" in input) input.select();
}

/** Goes into the field, behind what was typed for it so far. */
export function continueIn(input: HTMLInputElement, text: string): void {
  input.focus();
  input.value = text;
}

export function textInput(properties: Partial<HTMLInputElement> = {}): HTMLInputElement {
  return make("input", {
    autocomplete: "off",
    spellcheck: false,
    dir: "auto",
    maxLength: 200,
    ...properties,
  });
}

/** Enter in any of its fields submits it. */
export function form(className: string, submit: () => unknown, ...children: Child[]): HTMLFormElement {
  const made = make("form", { className }, ...children, make("button", { hidden: true }));
  made.onsubmit = (event) => {
    event.preventDefault();
    inTurn(submit);
  };
  return made;
}

export function warning(...children: Child[]): HTMLElement {
  return make("div", { className: "warning" }, ...children);
}
