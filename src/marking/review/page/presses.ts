// Key presses and clicks take effect strictly in turn, so that a quick marker's next press meets the next answer.
type Work = () => unknown;

const waiting: Work[] = [];
let isBusy = false;
let isReplaying = false;
let onFailure: (error: unknown) => void = () => {};

async function drain(): Promise<void> {
  isBusy = true;
  document.body.ariaBusy = "true";
  for (let work = waiting.shift(); work; work = waiting.shift()) {
    try {
      await work();
    } catch (error) {
      // The presses behind it were meant for answers that never came up.
      waiting.length = 0;
      onFailure(error);
    }
  }
  isBusy = false;
  document.body.ariaBusy = null;
}

export function inTurn(work: Work): void {
  if (isReplaying) waiting.unshift(work);
  else waiting.push(work);
  if (!isBusy) void drain();
}

function focusedField(): HTMLInputElement | undefined {
  const focused = document.activeElement;
  return focused?.matches("input, select") ? (focused as HTMLInputElement) : undefined;
}

/** A field that comes back with the focus, and is still empty, loses nothing when it is drawn again. */
export function isTyping(lasting: Element | undefined): boolean {
  const field = focusedField();
  return Boolean(field && (field.value || field !== lasting));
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
    field.setRangeText?.("", start < end ? start : Math.max(0, start - 1), end, "end");
  else if (key.length === 1) field.setRangeText?.(key, start, end, "end");
  if (key.length === 1 || key === "Backspace") field.dispatchEvent(new Event("input"));
  isReplaying = false;
}

/** Letters go by their place on the keyboard where it has another script. */
function commandOf({ key, code, shiftKey }: KeyboardEvent): string {
  if (shiftKey && key.startsWith("Arrow")) return { ArrowLeft: "[", ArrowRight: "]" }[key] ?? key;
  if (key.length > 1) return key;
  return (/\P{ASCII}/u.test(key) && /^Key/.test(code) ? code.slice(3) : key).toLowerCase();
}

/** `press` does what a key stands for, outside fields. */
export function listen(press: (command: string) => unknown, failed: typeof onFailure): void {
  onFailure = failed;
  document.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey, repeat, isComposing } = event;
    const field = focusedField();
    if (isComposing || document.querySelector("dialog[open]")) return;
    const isUndo = (ctrlKey || metaKey) && commandOf(event) === "z" && !field?.value;
    // AltGr, which types brackets on many keyboards, is Control and Alt to Windows.
    if (!isUndo && (metaKey || ctrlKey !== altKey)) return;
    if (!isUndo && !/^(\S|Enter|Escape|Backspace|Arrow\w+)$/.test(key) && !(isBusy && /^( |Tab)$/.test(key)))
      return;
    if (field && !isBusy && !isUndo && key !== "Escape") return;
    if (key === "Enter" && !isBusy && document.activeElement?.matches("button, summary, a")) return;
    event.preventDefault();
    // A key that is held down must not mark answers that nobody saw.
    if (repeat && !field && !key.startsWith("Arrow")) return;
    inTurn(() => {
      const current = focusedField();
      return current && !isUndo ? replay(current, key) : press(isUndo ? "u" : commandOf(event));
    });
  });
}
