// A question in which a wrong choice loses points.
import { lostShare, takesOneTick } from "../../../exercise/answers/traits.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import type { Scoring } from "../../../model/scoring.ts";
import { paperWords } from "../../../wording/topics.ts";
import { element, settings } from "../page/page.ts";
import type { Problem, ProblemOptions } from "../problem/problem.ts";

export function pointsUnder({ penalty }: Scoring): ProblemOptions["pointsFor"] {
  return (answer, { verdict, points }) => points - lostShare(answer, verdict, penalty) * answer.points;
}

/** A radio button cannot be unticked, and a student must be able to take a guess back. */
export function offerLeavingEmpty(problem: Problem, { penalty }: Scoring): void {
  if (!penalty || !problem.answers.some(takesOneTick)) return;
  const button = make("button", { type: "button" }, paperWords(settings.lang)("leaveEmpty"));
  // In a question with several choices, it takes back the last one made.
  let last: string | undefined;
  const chosen = () => [...problem.box.querySelectorAll<HTMLInputElement>("[type=radio]:checked:enabled")];
  const refresh = () => (button.hidden = chosen().length === 0);
  problem.box.addEventListener("input", ({ target }) => (last = (target as HTMLInputElement).name));
  problem.addEventListener("changed", refresh);
  button.addEventListener("click", () => {
    const radio = chosen().find(({ name }) => name === last) ?? chosen().at(-1);
    if (!radio) return;
    radio.checked = false;
    radio.focus();
    radio.dispatchEvent(new Event("input", { bubbles: true }));
  });
  element("[data-action=again]", problem.box).after(button);
  refresh();
}
