import { Dices } from "lucide";
import { useMemo } from "preact/hooks";
import { LIMITS } from "../../model/limits.ts";
import { say } from "../../wording/studio/compose.ts";
import { addressOfFile } from "../app/address.ts";
import { Icon } from "../parts/Icon.tsx";
import { type Editing, poolOf } from "./editing.ts";
import { asPoints, Choice, SpaceChoice, TextField, wholeUpTo } from "./fields.tsx";
import { isEntry, isSection, questionsIn, type Row, rowSetting } from "./form.ts";
import { EntryScoring } from "./Scoring.tsx";

type Props = Editing & { row: Row; index: number };

export function titleOf(row: Row, { bank }: Pick<Editing, "bank">): string {
  if (!isEntry(row)) return isSection(row) ? row.section || say("section") : say("pageBreak");
  if (row.from === undefined) return bank.called(row.id)?.title ?? row.id ?? "";
  return say("pickTitle", { n: row.pick ?? 1, query: row.from || say("pickFromAll") });
}

function fieldsOf({ row, index, change }: Props) {
  return (
    key: Exclude<keyof Row, "bonus">,
    { isTyped = true, whenEmpty = undefined as string | undefined } = {},
  ) => ({
    value: row[key],
    onChange: (value = whenEmpty) =>
      change(rowSetting(index, key, value), isTyped ? `${index} ${key}` : undefined),
  });
}

export function SectionFields(props: Props) {
  const field = fieldsOf(props);
  return (
    <>
      <div class="compose-fields compose-heading">
        <TextField label={say("heading")} {...field("section", { whenEmpty: "" })} />
        <Choice
          label={say("columns")}
          options={[["", say("automatic")], ["1"], ["2"], ["3"], ["4"]]}
          {...field("columns", { isTyped: false })}
        />
      </div>
      <TextField
        rows={1}
        label={say("sectionText")}
        placeholder={say("sectionTextExample")}
        {...field("text")}
      />
    </>
  );
}

export function EntryFields(props: Props & { ownPoints?: number; onChangePick(): void }) {
  const { row, kind, bank, ownPoints } = props;
  const field = fieldsOf(props);
  const exercise = bank.called(row.id);
  const pool = useMemo(
    () => (row.from === undefined ? undefined : poolOf(row.from, props)),
    [row.from, bank],
  );
  const fault = () => {
    if (typeof pool === "string") return pool;
    if (pool)
      return (
        pool.length < Number(row.pick ?? 1) && say(pool.length ? "tooFew" : "noMatch", { n: pool.length })
      );
    if (!exercise) return say("noSuchExercise");
    return exercise.isBroken
      ? say("brokenExercise")
      : exercise.isPrivate && kind === "set" && say("privateInSet");
  };
  const title = titleOf(row, props);
  return (
    <>
      <p class="compose-title">
        {pool ? (
          <button type="button" title={say("changePick")} onClick={props.onChangePick}>
            <Icon of={Dices} />
            {title}
          </button>
        ) : exercise ? (
          <a href={addressOfFile(exercise.file)}>{title}</a>
        ) : (
          title
        )}
        {Array.isArray(pool) && !fault() && (
          <small class="quiet">{say("matching", { n: pool.length })}</small>
        )}
      </p>
      {fault() && <p class="wrong small">{fault()}</p>}
      <div class="compose-fields compose-entry">
        <TextField
          label={say(questionsIn(row) > 1 ? "pointsEach" : "points")}
          placeholder={String(ownPoints ?? "")}
          inputMode="decimal"
          parse={asPoints}
          {...field("points")}
        />
        <TextField
          label={say("repeats")}
          placeholder="1"
          inputMode="numeric"
          parse={wholeUpTo(LIMITS.exercisesPerPaper)}
          {...field("count")}
        />
        <SpaceChoice {...field("space", { isTyped: false })} />
      </div>
      <details class="compose-scoring small" open={row.bonus || row.penalty !== undefined || undefined}>
        <summary>{say("bonusAndPenalty")}</summary>
        <EntryScoring {...props} />
      </details>
    </>
  );
}
