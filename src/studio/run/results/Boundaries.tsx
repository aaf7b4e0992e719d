// Grade boundaries, with how many students each grade has. The bars follow a boundary while it is moved.
import { Plus, X } from "lucide";
import { useEffect, useMemo, useState } from "preact/hooks";
import {
  type Boundary,
  boundaryText,
  gradeFor,
  highestFirst,
  NO_GRADE,
  pointsFor,
  readBoundary,
  repeatedBoundary,
} from "../../../model/grades.ts";
import { say } from "../../../wording/studio/grades.ts";
import { api } from "../../app/api.ts";
import { useAction } from "../../app/data.ts";
import { newestOnly } from "../../app/newest.ts";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { toast } from "../../parts/Toasts.tsx";
import type { Which } from "../work.ts";
import type { ClassResults } from "./calls.ts";

const USUAL = Object.entries({ A: 90, B: 80, C: 70, D: 60, F: 0 }).map(([grade, from]) => ({
  grade,
  from,
  isPercent: true,
}));

/** A grade that was moved past the next one would go to the students of the other. */
function faultIn(all: Boundary[], most: number): string | undefined {
  if (repeatedBoundary(all) || new Set(all.map(({ grade }) => grade)).size < all.length)
    return say("repeated");
  return highestFirst(all, most).some((each, index) => each !== all[index]) ? say("crossed") : undefined;
}

/** The boundaries as they are on the screen, which the file follows. */
export function useBoundaries(which: Which, { grades, statistics: { most } }: ClassResults) {
  const [moved, setMoved] = useState<Boundary[]>();
  const action = useAction();
  const inTurn = useMemo(newestOnly, []);
  const kept = highestFirst(grades, most);
  const stamp = (all: Boundary[]) =>
    all
      .map((each) => `${each.grade} ${boundaryText(each)}`)
      .sort()
      .join();
  const [saved] = useState(() => new Set<string>());
  // An edit from elsewhere takes over. Our own saves, which come back late, do not.
  useEffect(() => {
    if (!saved.has(stamp(kept))) setMoved(undefined);
    if (!moved || stamp(moved) === stamp(kept)) saved.clear();
  }, [stamp(kept)]);
  const save = (all: Boundary[]) => {
    setMoved(all);
    if (faultIn(all, most)) return;
    saved.add(stamp(all));
    inTurn(() => action.run(() => api.run.resultsGrades(which, all)));
  };
  return { boundaries: moved ?? kept, move: setMoved, save, problems: action.problems };
}

export function Boundaries({
  results,
  boundaries,
  move,
  save,
  problems,
}: ReturnType<typeof useBoundaries> & { results: ClassResults }) {
  const { most } = results.statistics;
  const given = results.students.flatMap(({ total }) => (total && gradeFor(total, boundaries)) || []);
  const fault = faultIn(boundaries, most);
  const countOf = (grade: string) => given.filter((each) => each === grade).length;
  const tallest = Math.max(1, ...given.map(countOf));
  const bar = (grade: string) => (
    <td>
      <span class="results-count">
        <i style={{ width: `${(85 * countOf(grade)) / tallest}%` }} />
        {countOf(grade)}
      </span>
    </td>
  );
  const add = () => {
    const free = <T,>(options: T[], isTaken: (option: T, each: Boundary) => boolean) =>
      options.find((option) => !boundaries.some((each) => isTaken(option, each)));
    const grade = free([..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"], (name, each) => name === each.grade) ?? "?";
    const from =
      free(
        Array.from({ length: 101 }, (_, at) => (50 + at) % 101),
        (at, each) => at === each.from,
      ) ?? 0;
    save(highestFirst([...boundaries, { grade, from, isPercent: true }], most));
  };
  return (
    <div class="stack">
      {boundaries.length > 0 && (
        <table class="table results-grades" aria-label={say("boundaries")}>
          <thead>
            <tr>
              <th scope="col">{say("grade")}</th>
              <th scope="col" colSpan={3}>
                {say("from")}
              </th>
              <th scope="col" colSpan={2}>
                {say("studentCount")}
              </th>
            </tr>
          </thead>
          <tbody>
            {boundaries.map((boundary, index) => {
              const { grade, from, isPercent } = boundary;
              const changed = (change?: Partial<Boundary>) =>
                boundaries.with(index, { ...boundary, ...change });
              const remove = () => {
                save(boundaries.toSpliced(index, 1));
                toast(say("removed", { name: grade }), { undo: async () => save(boundaries) });
              };
              return (
                <tr>
                  <td>
                    <input
                      aria-label={say("gradeName", { n: index + 1 })}
                      key={grade}
                      defaultValue={grade}
                      onChange={({ currentTarget: field }) => {
                        field.value = field.value.trim() || grade;
                        save(changed({ grade: field.value }));
                      }}
                    />
                  </td>
                  <td>
                    <input
                      aria-label={say("fromOf", { grade })}
                      key={boundaryText(boundary)}
                      defaultValue={boundaryText(boundary)}
                      onChange={({ currentTarget: field }) => {
                        const typed = readBoundary(grade, field.value);
                        field.value = boundaryText(typed ?? boundary);
                        save(changed(typed));
                      }}
                    />
                  </td>
                  <td>
                    <input
                      type="range"
                      aria-label={say("moveOf", { grade })}
                      max={Math.max(from, isPercent ? 100 : most)}
                      step={isPercent ? 1 : 0.5}
                      value={from}
                      onInput={({ currentTarget }) => move(changed({ from: currentTarget.valueAsNumber }))}
                      onChange={({ currentTarget }) => save(changed({ from: currentTarget.valueAsNumber }))}
                    />
                  </td>
                  <td class="quiet small">
                    {say("points", { n: Number(pointsFor(boundary, most).toFixed(2)) })}
                  </td>
                  {bar(grade)}
                  <td>
                    <button
                      type="button"
                      class="plain"
                      aria-label={say("removeGrade", { grade })}
                      onClick={remove}
                    >
                      <Icon of={X} />
                    </button>
                  </td>
                </tr>
              );
            })}
            {given.includes(NO_GRADE) && (
              <tr>
                <td colSpan={4} class="quiet">
                  {say("below")}
                </td>
                {bar(NO_GRADE)}
              </tr>
            )}
          </tbody>
        </table>
      )}
      <Problems problems={fault ? [fault] : problems} />
      <div class="actions">
        <button type="button" onClick={boundaries.length > 0 ? add : () => save(USUAL)}>
          <Icon of={Plus} />
          {say(boundaries.length > 0 ? "addGrade" : "giveGrades")}
        </button>
      </div>
    </div>
  );
}
