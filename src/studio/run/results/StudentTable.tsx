import { ArrowDown } from "lucide";
import { useState } from "preact/hooks";
import type { Score } from "../../../marking/gradebook/marks.ts";
import { gradeFor } from "../../../model/grades.ts";
import { say } from "../../../wording/studio/run-work.ts";
import { Icon } from "../../parts/Icon.tsx";
import type { ClassResults } from "./calls.ts";

type Student = ClassResults["students"][number];

const byText = new Intl.Collator(undefined, { numeric: true }).compare;
const ORDERS = {
  student: (a: Student, b: Student) => byText(a.name || a.id, b.name || b.id),
  total: (a: Student, b: Student) => (b.total?.points ?? -1) - (a.total?.points ?? -1),
};

/** What waits is never shown as a zero. */
export function Points({ score, showsMost }: { score: Score; showsMost?: boolean }) {
  const { points, most, waiting, marked } = score;
  const label = say("waitingAnswers", { n: waiting });
  return (
    <span class="results-points">
      {(waiting === 0 || marked > 0) && points}
      {waiting > 0 && (
        <span class="badge unsure" role="img" title={label} aria-label={label}>
          {marked > 0 ? "+ ?" : "?"}
        </span>
      )}
      {showsMost && <small class="quiet">/ {most}</small>}
    </span>
  );
}

export function StudentName({ id, name, copyNumber }: Pick<Student, "id" | "name" | "copyNumber">) {
  return (
    <>
      <bdi>{name || (copyNumber ? say("paperNumber", { id }) : id)}</bdi>{" "}
      {name && name !== id && <small class="quiet">{id}</small>}
    </>
  );
}

export function StudentTable({ students, questions, grades }: ClassResults) {
  const [order, setOrder] = useState<keyof typeof ORDERS>();
  const hasRemarks = students.some(({ remarks }) => remarks.length > 0);
  const heading = (name: keyof typeof ORDERS) => (
    <th
      scope="col"
      class={name === "total" ? "number" : ""}
      aria-sort={order !== name ? undefined : name === "total" ? "descending" : "ascending"}
    >
      <button type="button" class="plain" onClick={() => setOrder(order === name ? undefined : name)}>
        {say(name)}
        {order === name && <Icon of={ArrowDown} />}
      </button>
    </th>
  );
  return (
    <div class="results-students">
      <table class="table" aria-label={say("students")}>
        <thead>
          <tr>
            {heading("student")}
            {heading("total")}
            {grades.length > 0 && <th scope="col">{say("grade")}</th>}
            {questions.map(({ number, title }) => (
              <th scope="col" class="number results-question" title={title}>
                {number === undefined ? title : say("questionShort", { number })}
              </th>
            ))}
            {hasRemarks && <th scope="col">{say("remarks")}</th>}
          </tr>
        </thead>
        <tbody>
          {(order ? students.toSorted(ORDERS[order]) : students).map(
            ({ key, total, scores, remarks, ...who }) => (
              <tr key={key}>
                <th scope="row">
                  <StudentName {...who} />
                </th>
                <td class="number results-total">
                  {total ? <Points score={total} showsMost /> : <span class="badge">{say("noWork")}</span>}
                </td>
                {grades.length > 0 && <td class="results-total">{total && gradeFor(total, grades)}</td>}
                {scores.map((score) => (
                  <td class="number">{score && <Points score={score} />}</td>
                ))}
                {hasRemarks && (
                  <td class="small results-remarks">
                    {remarks.length > 0 && (
                      <details>
                        <summary>{[...new Set(remarks.map(({ label }) => label))].join(", ")}</summary>
                        {remarks.map(({ label, detail }) => (
                          <p class="quiet">{detail ?? label}</p>
                        ))}
                      </details>
                    )}
                  </td>
                )}
              </tr>
            ),
          )}
        </tbody>
      </table>
    </div>
  );
}
