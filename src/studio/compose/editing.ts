// What the builder's panes share.
import { useMemo } from "preact/hooks";
import { normalTag, parseTagQuery } from "../../course/tag-query.ts";
import { faultsIn } from "../../model/fault.ts";
import { allNames } from "../../model/renaming.ts";
import { api } from "../app/api.ts";
import { type Loaded, useData } from "../app/data.ts";
import type { BankExercise } from "./calls.ts";
import type { Form, Kind } from "./form.ts";

export interface Editing {
  kind: Kind;
  form: Form;
  bank: IndexedBank;
  /** `field` names the field that is being typed in. */
  change(edit: (text: string) => string, field?: string): void;
}

export interface IndexedBank {
  exercises: BankExercise[];
  /** By its id, or one that it had. */
  called(id?: string): BankExercise | undefined;
  /** Each with how many exercises have it. */
  tags: [tag: string, count: number][];
}

function indexed(exercises: BankExercise[]): IndexedBank {
  const byId = new Map(exercises.flatMap((each) => allNames(each.id, each).map((id) => [id, each])));
  const tags = new Map<string, number>();
  for (const tag of exercises.flatMap((each) => [...new Set(each.tags.map(normalTag))]))
    tags.set(tag, (tags.get(tag) ?? 0) + 1);
  return {
    exercises,
    called: (id = "") => byId.get(id.normalize("NFC")),
    tags: [...tags].sort(([a], [b]) => a.localeCompare(b)),
  };
}

export function useBank(): Loaded<IndexedBank> {
  // The bank is loaded again with every save, and is nearly always the same.
  const { data, problems } = useData(async () => JSON.stringify(await api.compose.bank()));
  return { data: useMemo(() => (data ? indexed(JSON.parse(data)) : undefined), [data]), problems };
}

/** What a pick draws from, or why its rule cannot be read. */
export function poolOf(
  query: string,
  { kind, bank }: Pick<Editing, "kind" | "bank">,
): BankExercise[] | string {
  try {
    const { matches } = parseTagQuery(query);
    return bank.exercises.filter(
      (each) => !each.isText && !each.isBroken && (kind === "exam" || !each.isPrivate) && matches(each.tags),
    );
  } catch (error) {
    return faultsIn(error)[0]?.message ?? "";
  }
}
