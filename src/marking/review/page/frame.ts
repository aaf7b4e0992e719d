// What stands round the answer: the questions with their progress, and the class as a strip.
import { make } from "../../../exercise/render/dom/make.ts";
import type { Pile } from "../records.ts";
import type { Card, CardContext } from "./cards/card.ts";
import { one } from "./controls.ts";
import { inTurn } from "./presses.ts";
import type { Tour } from "./tour.ts";

/** More cells than this leave no room for gaps. */
const MOST_APART = 120;

export const pileName = ({ number, title }: Pile) => (number ? `${number} · ${title}` : title);

function pileEntry(pile: Pile, { tour, keys }: CardContext): HTMLElement {
  const { id, number, title, total, open } = pile;
  const bar = make("i");
  bar.style.setProperty("--share", String(1 - open / total));
  const count = make("small", { title: `${open} of ${total} wait` }, open > 0 ? String(open) : "✓");
  const label = [number && make("b", {}, number), make("span", { title }, title), count, bar];
  const button = keys.button(undefined, label, () => tour.go({ pile: id }), open > 0 ? "" : "finished");
  if (id === tour.pile) button.ariaCurrent = "true";
  return make("li", {}, button);
}

/** A class may be a thousand strong, so the cells stay, and only their colours change. */
function showStrip(tour: Tour): void {
  const { index, pile, overview } = tour;
  const { items } = overview;
  const strip = one("#strip");
  if (strip.children.length !== items.length) strip.replaceChildren(...items.map(() => make("i")));
  strip.classList.toggle("crowded", items.length > MOST_APART);
  const cells = [...strip.children];
  for (const [place, cell] of cells.entries()) {
    const className = `${items[place]?.state}${place === index ? " current" : ""}`;
    if (cell.className !== className) cell.className = className;
  }
  strip.onclick = ({ target }) => {
    const item = items[cells.indexOf(target as Element)];
    if (item) inTurn(() => tour.go({ pile, id: item.id }));
  };
}

export function showFrame(context: CardContext): void {
  const { tour } = context;
  const { title, piles, notes } = tour.overview;
  const sum = (count: (pile: Pile) => number) => piles.reduce((total, pile) => total + count(pile), 0);
  const [open, total] = [sum((pile) => pile.open), sum((pile) => pile.total)];
  document.title = `Review of ${title}`;
  one("#title").textContent = title;
  one("#progress").textContent = open > 0 ? `${open} of ${total} to do` : "Nothing waits";
  one<HTMLProgressElement>("#bar").value = total > 0 ? 1 - open / total : 1;
  one("#piles").replaceChildren(...piles.map((pile) => pileEntry(pile, context)));
  one("#piles [aria-current]")?.scrollIntoView({ block: "nearest" });
  one("#notes ul").replaceChildren(...notes.map((note) => make("li", {}, note)));
  showStrip(tour);
}

/** At the end of a pile. */
export function endCard({ tour, keys }: CardContext): Card & { stage: HTMLElement } {
  const { piles, command } = tour.overview;
  const rest = piles.some(({ open }) => open > 0);
  const own = piles.find(({ id }) => id === tour.pile);
  const words = rest
    ? [
        make("h3", {}, own?.open ? "That was the last of these" : "These are all done"),
        keys.button("Enter", "Go on to what waits", () => tour.skip()),
      ]
    : [
        make("h3", {}, "Nothing waits for you"),
        make("p", {}, "Everything is saved. For the gradebook and the papers to hand back, run"),
        make("pre", {}, command),
      ];
  return { heading: "", panel: [], stage: make("div", { className: "nothing" }, ...words) };
}
