// A row of large keys for the signs that a phone's keyboard hides. It is downloaded on touch screens only.
import { enter } from "../../../exercise/answers/contract/widget.ts";
import { button, make } from "../../../exercise/render/dom/make.ts";
import { problemWords } from "../../../wording/topics.ts";
import { settings } from "../page/page.ts";
import styles from "./signs.css?raw";

/** What a key types, where that is not its face. A bar marks the cursor's place. */
const TYPES: Record<string, string> = { "−": "-", "√": "√(|)", ";": "; ", "∪": " ∪ " };

const row = make("div", { className: "signs", dir: "ltr" });
row.setAttribute("role", "group");
row.setAttribute("aria-label", problemWords(settings.lang)("signs"));
// The field keeps the focus, and so the phone's own keyboard stays up.
row.addEventListener("mousedown", (event) => event.preventDefault());
document.head.append(make("style", {}, styles));
let served: HTMLInputElement | undefined;

function type(field: HTMLInputElement, sign: string): void {
  const { value } = field;
  const [start, end] = [field.selectionStart ?? value.length, field.selectionEnd ?? value.length];
  const [before = "", after] = (TYPES[sign] ?? sign).split("|");
  const inner = after === undefined ? "" : value.slice(start, end);
  // The key for ) steps over the bracket that a root has brought.
  const isThere = sign === ")" && value[end] === ")" && value.split("(").length <= value.split(")").length;
  const head = value.slice(0, start) + before + inner;
  enter(field, head + (after ?? "") + value.slice(end + Number(isThere)));
  field.focus();
  field.setSelectionRange(head.length, head.length);
}

/** The row goes below the field's echo, and covers nothing. It stays until another field takes it, so that no button moves under a finger. */
export function offerSigns(field: HTMLInputElement): void {
  if (document.activeElement !== field || (served === field && row.isConnected)) return;
  served = field;
  const signs = field.dataset.signs?.split(" ") ?? [];
  row.replaceChildren(...signs.map((sign) => button(sign, () => type(field, sign))));
  row.style.setProperty("--keys", String(Math.ceil(signs.length / Math.ceil(signs.length / 8))));
  const top = field.getBoundingClientRect().top;
  const block =
    field.closest(".wide") ?? field.closest("table") ?? field.closest(".p, p") ?? field.parentElement;
  block?.after(row);
  // Where the row came from above, the field stays under the finger.
  scrollBy(0, field.getBoundingClientRect().top - top);
  const reveal = () => row.scrollIntoView({ block: "nearest" });
  reveal();
  // The keyboard takes its room a moment after the focus.
  visualViewport?.addEventListener("resize", reveal, { once: true, signal: AbortSignal.timeout(1000) });
}
