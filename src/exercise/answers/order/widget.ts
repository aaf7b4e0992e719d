// Puts items in order by dragging, or with two buttons on each.

import type { AnswerOf } from "../../../model/answer.ts";
import { problemWords } from "../../../wording/topics.ts";
import { button, make } from "../../render/dom/make.ts";
import { jsonList } from "../choice/find.ts";
import { type Attach, enter } from "../contract/widget.ts";
import styles from "./widget.css?raw";

document.head.append(make("style", {}, styles));

export const attach: Attach<AnswerOf<"order">> = (field, { options }, { lang }) => {
  const say = problemWords(lang);
  const list = field.nextElementSibling as HTMLElement;
  const rows = () => [...list.children] as HTMLElement[];
  const items = rows();
  const valueIn = (item: HTMLElement) => options[items.indexOf(item)]?.value;
  const status = make("span", { className: "spoken" });
  status.setAttribute("role", "status");
  list.after(status);

  function markEnds(): void {
    for (const item of items) {
      const [up, down] = item.querySelectorAll(".move");
      up?.setAttribute("aria-disabled", String(!item.previousElementSibling));
      down?.setAttribute("aria-disabled", String(!item.nextElementSibling));
    }
  }

  /** The neighbour is what moves, so the item keeps the focus and the pointer. */
  function step(item: HTMLElement, isUp: boolean): void {
    const neighbour = isUp ? item.previousElementSibling : item.nextElementSibling;
    if (!neighbour) return;
    if (isUp) item.after(neighbour);
    else item.before(neighbour);
    markEnds();
    status.textContent = say("position", { n: rows().indexOf(item) + 1, all: items.length });
    enter(field, JSON.stringify(rows().map(valueIn)));
  }

  function drag(item: HTMLElement, start: PointerEvent): void {
    const target = start.target as HTMLElement;
    if (
      start.button !== 0 ||
      target.closest("button, a") ||
      (start.pointerType === "touch" && !target.closest(".grip"))
    )
      return;
    start.preventDefault();
    item.setPointerCapture(start.pointerId);
    item.classList.add("dragged");
    const middle = (row: Element | null) =>
      row ? row.getBoundingClientRect().top + row.clientHeight / 2 : Number.NaN;
    item.onpointermove = ({ clientY }) => {
      while (clientY < middle(item.previousElementSibling)) step(item, true);
      while (clientY > middle(item.nextElementSibling)) step(item, false);
    };
    item.addEventListener(
      "lostpointercapture",
      () => {
        item.onpointermove = null;
        item.classList.remove("dragged");
      },
      { once: true },
    );
  }

  for (const item of items) {
    const label = item.firstElementChild?.id;
    const grip = make("span", { className: "grip" }, "⠿");
    grip.setAttribute("aria-hidden", "true");
    item.prepend(grip);
    for (const [word, arrow] of [
      ["moveUp", "↑"],
      ["moveDown", "↓"],
    ] as const) {
      const move = Object.assign(
        button(arrow, () => step(item, word === "moveUp")),
        { className: "move", id: `${label}-${word}` },
      );
      move.setAttribute("aria-label", say(word));
      move.setAttribute("aria-labelledby", `${move.id} ${label}`);
      item.append(move);
    }
    item.addEventListener("pointerdown", (event) => drag(item, event));
    item.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
      event.preventDefault();
      step(item, event.key === "ArrowUp");
    });
  }

  return {
    refresh() {
      const wanted = jsonList(field.value) ?? [];
      const sorted = [...items].sort(
        (a, b) => wanted.indexOf(valueIn(a) ?? "") - wanted.indexOf(valueIn(b) ?? ""),
      );
      if (sorted.some((item, index) => list.children[index] !== item)) list.append(...sorted);
      markEnds();
    },
  };
};
