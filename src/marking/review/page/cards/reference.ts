// What an answer is judged by: the student's own question, and its worked solution.
import { type Child, make } from "../../../../exercise/render/dom/make.ts";
import type { AnswerView } from "../../records.ts";

/** Whether the marker last had the solution open. Until they choose, it is open where there is no key. */
let wantsSolution: boolean | undefined;

/** Only for what the server rendered from the exercise. Students' and markers' text never comes this way. */
export function rendered(innerHTML: string): HTMLElement {
  return make("div", { innerHTML });
}

/** Whether the work leaves no room below it. */
export function isTall({ crops, text = "", takes }: AnswerView): boolean {
  const height = crops.reduce(
    (sum, { sheet }) => sum + (sheet ? sheet.crop.height / sheet.crop.width : 1),
    0,
  );
  return height > 0.5 || (text !== "" && !takes);
}

export function questionOf(view: AnswerView): Child[] {
  const question = rendered(view.question);
  for (const name of question.querySelectorAll<HTMLElement>("[data-blank]"))
    name.classList.toggle("current", name.dataset.blank === view.blank);
  const siblings = view.siblings.map(({ name, typed, points }) =>
    make(
      "li",
      {},
      make("span", { className: "blank-name" }, name),
      make("bdi", {}, typed),
      make("small", {}, points),
    ),
  );
  return [
    ...(view.question ? [make("h3", {}, "This student’s question"), question] : []),
    siblings.length > 0 && make("ul", { className: "siblings", ariaLabel: "Its other blanks" }, ...siblings),
  ];
}

export function solutionOf({ solution, key }: AnswerView): Child {
  const summary = make("summary", {}, "Worked solution");
  const details = make("details", { open: wantsSolution ?? !key }, summary, rendered(solution));
  summary.onclick = () => {
    wantsSolution = !details.open;
    // Enter is for going on.
    summary.blur();
  };
  return solution && details;
}
