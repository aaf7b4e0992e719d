import { say } from "../../../wording/studio/editor.ts";
import { api } from "../../app/api.ts";
import { useData } from "../../app/data.ts";

const ROWS = 5;

/** The variables for a few sets of numbers, among them the one that is shown. */
export function Values({
  file,
  text,
  seed,
  onSeed,
}: {
  file: string;
  text: string;
  seed: number;
  onSeed(seed: number): void;
}) {
  const first = seed - ((seed - 1) % ROWS);
  const seeds = Array.from({ length: ROWS }, (_, index) => first + index);
  const { data: rows } = useData(() => api.editor.values(file, text, seeds), [text, first]);
  if (!rows) return null;
  const names = [...new Set(rows.flatMap(({ cells }) => cells.map(([name]) => name)))];
  if (names.length === 0) return null;
  return (
    <div class="ed-values">
      <table class="table" aria-label={say("variables")}>
        <thead>
          <tr>
            <th>
              <span class="spoken">{say("numbers")}</span>
            </th>
            {names.map((name) => (
              <th>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.seed} aria-current={row.seed === seed}>
              <th scope="row">
                <button
                  type="button"
                  class="plain"
                  aria-label={say("showVersion", { n: row.seed })}
                  title={say("showNumbers")}
                  onClick={() => onSeed(row.seed)}
                >
                  {row.seed}
                </button>
              </th>
              {row.cells.length > 0 &&
                names.map((name) => <td>{row.cells.find(([own]) => own === name)?.[1]}</td>)}
              {row.cause && (
                <td class="wrong" colSpan={names.length}>
                  {row.cause}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
