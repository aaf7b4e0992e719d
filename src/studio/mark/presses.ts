// Key presses and clicks take effect strictly in turn, so that a quick marker's next press meets the next answer.
import { useLayoutEffect } from "preact/hooks";

/** It is told when the key or button went down, on the clock of `performance.now()`. */
export type Work = (pressedAt: number) => unknown;

interface Listener {
  /** It has `aria-busy` while presses wait. */
  root: HTMLElement;
  /** Does what a key stands for, outside fields. */
  press(command: string, pressedAt: number): unknown;
  onFailure(error: unknown): void;
}

const works = new Map<string, Work>();
const waiting: (() => unknown)[] = [];
let listener: Listener | undefined;
let isDraining = false;
let isReplaying = false;

export const isBusy = () => isDraining;
export const workOf = (key: string) => works.get(key);

/** For as long as the component is rendered. */
export function useKeys(own: Record<string, Work>): void {
  useLayoutEffect(() => {
    const entries = Object.entries(own);
    for (const [key, work] of entries) works.set(key, work);
    return () => {
      for (const [key, work] of entries) if (works.get(key) === work) works.delete(key);
    };
  });
}

async function drain(): Promise<void> {
  isDraining = true;
  listener?.root.setAttribute("aria-busy", "true");
  for (let work = waiting.shift(); work; work = waiting.shift()) {
    try {
      // Preact renders in a microtask, which was queued before this goes on. So the next press finds the new keys.
      await work();
    } catch (error) {
      // The presses behind it were meant for answers that never came up.
      waiting.length = 0;
      listener?.onFailure(error);
    }
  }
  isDraining = false;
  listener?.root.removeAttribute("aria-busy");
}

export function inTurn(work: Work): void {
  const pressedAt = performance.now();
  waiting[isReplaying ? "unshift" : "push"](() => work(pressedAt));
  if (!isDraining) void drain();
}

export function focusedField(): HTMLInputElement | undefined {
  const focused = document.activeElement;
  return focused instanceof HTMLInputElement ? focused : undefined;
}

/** Does to a field what the key would have done, had the field been there in time. */
function replay(field: HTMLInputElement, key: string): void {
  isReplaying = true;
  const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
  if (key === "Enter") field.form?.requestSubmit();
  else if (key.startsWith("Arrow")) field.dispatchEvent(new KeyboardEvent("keydown", { key }));
  else if (key === "Tab")
    (field.form?.elements[[...field.form.elements].indexOf(field) + 1] as HTMLElement)?.focus();
  else if (key === "Escape") field.blur();
  else if (key === "Backspace")
    field.setRangeText("", start < end ? start : Math.max(0, start - 1), end, "end");
  else if (key.length === 1) field.setRangeText(key, start, end, "end");
  if (key.length === 1 || key === "Backspace") field.dispatchEvent(new Event("input"));
  isReplaying = false;
}

/** Letters go by their place on the keyboard where it has another script. */
function commandOf({ key, code, shiftKey }: KeyboardEvent): string {
  if (shiftKey && key.startsWith("Arrow")) return { ArrowLeft: "[", ArrowRight: "]" }[key] ?? key;
  if (key.length > 1) return key;
  return (/\P{ASCII}/u.test(key) && /^Key/.test(code) ? code.slice(3) : key).toLowerCase();
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, repeat, isComposing } = event;
  const field = focusedField();
  if (isComposing || document.querySelector("dialog[open]")) return;
  const isUndo = (ctrlKey || metaKey) && commandOf(event) === "z" && !field?.value;
  // AltGr, which types brackets on many keyboards, is Control and Alt to Windows.
  if (!isUndo && (metaKey || ctrlKey !== altKey)) return;
  const isOurs = /^(\S|Enter|Escape|Backspace|Arrow\w+)$/.test(key) || (isDraining && /^( |Tab)$/.test(key));
  if (!isOurs || (field && !isDraining && !isUndo && key !== "Escape")) return;
  if (key === "Enter" && !isDraining && document.activeElement?.matches("button, summary, a")) return;
  event.preventDefault();
  // A key that is held down must not mark answers that nobody saw.
  if (repeat && !field && !key.startsWith("Arrow")) return;
  inTurn(() => {
    const current = focusedField();
    if (current && !isUndo) return replay(current, key);
    return listener?.press(isUndo ? "u" : commandOf(event), event.timeStamp);
  });
}

/** Gives the function that ends it. */
export function listen(own: Listener): () => void {
  listener = own;
  if (isDraining) own.root.setAttribute("aria-busy", "true");
  document.addEventListener("keydown", onKeyDown);
  return () => {
    if (listener !== own) return;
    document.removeEventListener("keydown", onKeyDown);
    waiting.length = 0;
    listener = undefined;
  };
}
