import { useMemo, useState } from "preact/hooks";
import { parseTagQuery } from "../../course/tag-query.ts";
import { LIMITS } from "../../model/limits.ts";
import { say } from "../../wording/studio/compose.ts";
import { FormDialog } from "../parts/FormDialog.tsx";
import { matcher } from "../parts/search.ts";
import { type Editing, poolOf } from "./editing.ts";
import type { Row } from "./form.ts";

const [MOST_TAGS, MOST_NAMED] = [60, 6];

interface Props extends Pick<Editing, "kind" | "bank"> {
  /** Without one, the pick is new. */
  row?: Row;
  onPick(pick: number, from: string): void;
  onClose(): void;
}

const quoted = (tag: string) => (/[()]|^tags:/.test(tag) ? `"${tag}"` : tag);

export function PickDialog({ kind, bank, row, onPick, onClose }: Props) {
  const [pick, setPick] = useState(row?.pick ?? "1");
  const [query, setQuery] = useState(row?.from ?? "");
  const [search, setSearch] = useState("");
  const pool = useMemo(() => poolOf(query, { kind, bank }), [query, bank]);
  const ticked = typeof pool === "string" ? [] : parseTagQuery(query).tags;
  const joiner = / AND /.test(query) ? " AND " : " OR ";
  // Ticks cannot show a rule with NOT or brackets.
  const isSimple =
    typeof pool !== "string" && ticked.map(quoted).join(joiner).toLowerCase() === query.trim().toLowerCase();
  const matches = matcher(search);
  const shown = bank.tags
    .filter(([tag]) => matches(tag))
    .filter(([tag], at) => at < MOST_TAGS || ticked.includes(tag));
  const write = (tags: string[], between = joiner) => setQuery(tags.map(quoted).join(between));
  const isEnough = typeof pool !== "string" && pool.length >= Number(pick);
  return (
    <FormDialog
      title={say("addPick")}
      action={say(row ? "save" : "add")}
      isDisabled={!isEnough}
      onSubmit={() => onPick(Number(pick), query.trim())}
      onClose={onClose}
    >
      <p class="quiet">{say("pickHelp")}</p>
      <label class="field">
        <span>{say("howMany")}</span>
        <input
          type="number"
          class="compose-how-many"
          required
          min={1}
          max={LIMITS.exercisesPerPaper}
          value={pick}
          onInput={(event) => setPick(event.currentTarget.value)}
        />
      </label>
      {bank.tags.length > MOST_TAGS && (
        <input
          type="search"
          aria-label={say("findTag")}
          placeholder={say("findTag")}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <fieldset class="compose-tags" aria-label={say("tags")}>
        {bank.tags.length === 0 && <p class="quiet">{say("noTags")}</p>}
        {shown.map(([tag, n]) => {
          const others = isSimple ? ticked.filter((each) => each !== tag) : [];
          const isOn = isSimple && ticked.includes(tag);
          return (
            <button
              key={tag}
              type="button"
              aria-pressed={isOn}
              onClick={() => write(isOn ? others : [...others, tag])}
            >
              {say("withCount", { tag, n })}
            </button>
          );
        })}
      </fieldset>
      {isSimple && ticked.length > 1 && (
        <fieldset class="segments" aria-label={say("joining")}>
          {[" OR ", " AND "].map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={joiner === each}
              onClick={() => write(ticked, each)}
            >
              {say(each === " OR " ? "withAny" : "withAll")}
            </button>
          ))}
        </fieldset>
      )}
      <label class="field">
        <span>{say("query")}</span>
        <input value={query} onInput={(event) => setQuery(event.currentTarget.value)} />
        <small>{say("queryHelp")}</small>
      </label>
      <p role="status" class={isEnough ? "compose-pool" : "compose-pool wrong"}>
        {typeof pool === "string" ? (
          pool
        ) : isEnough ? (
          <>
            <b>{say("matching", { n: pool.length })}: </b>
            {pool
              .slice(0, MOST_NAMED)
              .map(({ title }) => title)
              .join("; ")}
            {pool.length > MOST_NAMED && "; …"}
          </>
        ) : (
          say(pool.length > 0 ? "tooFew" : "noMatch", { n: pool.length })
        )}
      </p>
    </FormDialog>
  );
}
