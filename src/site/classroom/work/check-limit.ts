// `attempts` on a set: how often each question may be checked.
import { make } from "../../../exercise/render/dom/make.ts";
import { isMarked } from "../../../marking/gradebook/marks.ts";
import { classWords } from "../../../wording/topics.ts";
import { element, settings } from "../../browser/page/page.ts";
import type { Problem } from "../../browser/problem/problem.ts";

const say = classWords(settings.lang);

/** `checksLeft` gives undefined while the problem shows numbers for practice. The result shows it anew. */
export function limitChecks(problem: Problem, checksLeft: () => number | undefined): () => void {
  const { box } = problem;
  const line = make("span", { className: "about checks-left", tabIndex: -1 });
  line.setAttribute("role", "status");
  element(".score", box).before(line);
  problem.mayCheck = (running) => (checksLeft() ?? Number.POSITIVE_INFINITY) > running;
  return () => {
    const n = checksLeft();
    const isOver = n !== undefined && n <= 0;
    const hadFocus = box.contains(document.activeElement);
    line.textContent = n === undefined ? "" : isOver ? say("noChecks") : say("checksLeft", { n });
    for (const button of box.querySelectorAll<HTMLButtonElement>("[data-action=check], [data-action=again]"))
      button.disabled = isOver;
    // The exercise's own page would check the same numbers without end.
    box.querySelector(".permalink")?.toggleAttribute("hidden", n !== undefined);
    // What the last check has marked stays as it is. An essay, or a blank that was left empty, can still be written.
    for (const blank of box.querySelectorAll<HTMLElement>(".blank")) {
      const verdict = problem.verdicts.get(blank.dataset.name ?? "");
      const isLocked = isOver && verdict !== undefined && isMarked(verdict);
      blank.inert = isLocked && "widget" in blank.dataset;
      for (const field of blank.querySelectorAll<HTMLInputElement>("[name]")) field.disabled = isLocked;
    }
    if (isOver && hadFocus && !box.querySelector(":focus:not(:disabled, [inert] *)")) line.focus();
  };
}
