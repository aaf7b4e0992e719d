// The settings for bonus points, penalties and grades.
import { boundaryText, gradesSetting, readBoundary, repeatedBoundary } from "../../model/grades.ts";
import { readShare } from "../../model/scoring.ts";
import { say } from "../../wording/studio/grades.ts";
import type { Editing } from "./editing.ts";
import { Choice, TextField } from "./fields.tsx";
import { type Row, rowSetting, setting } from "./form.ts";

const PENALTIES = ["1/5", "1/4", "1/3", "1/2", "1"];

/** `0.25` in the file shows as the option for a quarter. */
function penaltyOptions(value: string | undefined, own: string[]): string[][] {
  const spelt = (share: string) => (value && readShare(value) === readShare(share) ? value : share);
  const label = (share: string) =>
    share === "0" ? say("nothing") : share === "1" ? say("allPoints") : say("share", { share });
  return own.map((share) => [spelt(share), label(share)]);
}

/** `A 90%, B 75%, F 0`. A comma between digits is a decimal comma. */
function boundariesIn(text: string) {
  const items = text.split(/;|,(?!\d)|(?<!\d),/).filter((item) => item.trim());
  const boundaries = items.flatMap((item) => {
    const [, grade, from] = /^\s*(.*?[^\s:])[\s:]+([\d.,]+\s?%?)\s*$/.exec(item) ?? [];
    return (grade && from && readBoundary(grade, from)) || [];
  });
  const isWhole = new Set(boundaries.map(({ grade }) => grade)).size === items.length;
  return isWhole && !repeatedBoundary(boundaries) ? boundaries : undefined;
}

/** The highest first, however the file has them. */
const gradesText = (grades: Record<string, string> = {}) =>
  Object.entries(grades)
    .sort(([, a], [, b]) => Number.parseFloat(b) - Number.parseFloat(a))
    .map(([grade, text]) => {
      const boundary = readBoundary(grade, text);
      return `${grade} ${boundary ? boundaryText(boundary) : text}`;
    })
    .join(", ");

export function ScoringSettings({ form, change }: Editing) {
  return (
    <>
      <h2>{say("marks")}</h2>
      <Choice
        label={say("penalty")}
        help={say("penaltyHelp")}
        value={form.penalty}
        options={[["", say("nothing")], ...penaltyOptions(form.penalty, PENALTIES)]}
        onChange={(value) => change(setting("penalty", value))}
      />
      <TextField
        label={say("boundaries")}
        help={say("boundariesHelp")}
        placeholder={say("boundariesExample")}
        value={gradesText(form.grades)}
        parse={(text) => {
          const boundaries = boundariesIn(text);
          return boundaries && gradesText(gradesSetting(boundaries));
        }}
        onChange={(text) =>
          change(setting("grades", text && gradesSetting(boundariesIn(text) ?? [])), "grades")
        }
      />
    </>
  );
}

export function EntryScoring({ row, index, change }: Editing & { row: Row; index: number }) {
  return (
    <div class="compose-fields">
      <Choice
        label={say("counts")}
        value={row.bonus ? "bonus" : ""}
        options={[
          ["", say("inTotal")],
          ["bonus", say("asBonus")],
        ]}
        onChange={(value) => change(rowSetting(index, "bonus", value && true))}
      />
      <Choice
        label={say("penalty")}
        value={row.penalty}
        options={[["", say("asAll")], ...penaltyOptions(row.penalty, ["0", ...PENALTIES])]}
        onChange={(value) => change(rowSetting(index, "penalty", value))}
      />
    </div>
  );
}
