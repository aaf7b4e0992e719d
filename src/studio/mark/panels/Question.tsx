// What an answer is judged by: the student's own question, and its worked solution.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { AnswerView } from "../../../marking/review/views.ts";
import { say } from "../../../wording/studio/mark.ts";
import { Rendered } from "../controls.tsx";
import type { Marking } from "../marking.ts";

/** Whether the work leaves no room below it. */
export function isTall({ crops, text = "", takes }: AnswerView): boolean {
  const height = crops.reduce(
    (sum, { sheet }) => sum + (sheet ? sheet.crop.height / sheet.crop.width : 1),
    0,
  );
  return height > 0.5 || (text !== "" && !takes);
}

export function Question({ view: { question, siblings, blank } }: { view: AnswerView }) {
  const own = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    for (const name of own.current?.querySelectorAll<HTMLElement>("[data-blank]") ?? [])
      name.classList.toggle("is-current", name.dataset.blank === blank);
  });
  if (!question && siblings.length === 0) return null;
  return (
    <div ref={own} class="mark-group mark-question">
      {question && <h3>{say("question")}</h3>}
      {question && <Rendered html={question} />}
      {siblings.length > 0 && (
        <ul class="mark-siblings" aria-label={say("siblings")}>
          {siblings.map(({ name, typed, points }) => (
            <li>
              <span class="blank-name">{name}</span>
              <bdi>{typed}</bdi>
              <small>{points}</small>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function Solution({ view: { solution, key }, marking }: { view: AnswerView; marking: Marking }) {
  if (!solution) return null;
  const onClick = ({ currentTarget, detail }: MouseEvent & { currentTarget: HTMLElement }) => {
    marking.wantsSolution = !currentTarget.closest("details")?.open;
    // Enter is for going on.
    if (detail > 0) currentTarget.blur();
  };
  return (
    <details open={marking.wantsSolution ?? !key}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
      <summary onClick={onClick}>{say("solution")}</summary>
      <Rendered html={solution} />
    </details>
  );
}
