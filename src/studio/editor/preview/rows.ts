// One row of the table of variables.
import { keyText } from "../../../exam/paper/keys.ts";
import { issuedInstance } from "../../../exercise/formats/instance.ts";
import { display } from "../../../exercise/formats/markdown/display.ts";
import { faultsIn } from "../../../model/fault.ts";
import { isTagged, type Value } from "../../../model/value.ts";
import type { Opened } from "./previews.ts";

const MOST_COLUMNS = 40;
const LONGEST = 40;

export interface Row {
  seed: number;
  /** By the name of a variable, or of a blank in its brackets. */
  cells: [name: string, text: string][];
  /** Why these numbers give no exercise. */
  cause?: string;
}

/** Undefined for a function, a module and the like. */
function textOf(value: Value): string | undefined {
  if (value === null) return "–";
  if (typeof value === "number" && !Number.isInteger(value))
    return display(Number(value.toPrecision(7))).code;
  if (Array.isArray(value))
    return value
      .slice(0, LONGEST)
      .map((item) => (Array.isArray(item) ? `(${textOf(item)})` : textOf(item)))
      .join(", ");
  if (!isTagged(value)) return display(value).code;
  if (value.type === "record")
    return Object.entries(value.fields)
      .map(([name, item]) => `${name}: ${textOf(item)}`)
      .join(", ");
  if (value.type === "table") return textOf(value.rows);
  return value.type === "function" || value.type === "other" ? undefined : value.text;
}

export async function rowFor({ exercise, lang, draw }: Opened, seed: number): Promise<Row> {
  const own = draw(seed);
  let cells = new Map<string, string | undefined>();
  let keys: Row["cells"] = [];
  let cause: string | undefined;
  try {
    const instance = await issuedInstance(exercise, own);
    for (const [name, value] of Object.entries(instance.json.solution.random))
      cells.set(name, typeof value === "string" ? value : JSON.stringify(value));
    keys = instance.answers.map((answer) => [answer.name, keyText(answer, lang)]);
  } catch (error) {
    cause = faultsIn(error)[0]?.message;
  }
  const [first] = exercise.language ? own.ran : [];
  // A script that gives its own list of variables has many more that mean nothing here.
  if (first && !first.job.prelude && (first.job.names.length > 0 || cells.size === 0)) {
    const names = first.outcome.defined.slice(0, MOST_COLUMNS);
    const all = await own.runner.run({ ...first.job, names: [...new Set([...names, ...first.job.names])] });
    if (all.ok) cells = new Map(names.map((name) => [name, textOf(all.variables[name] ?? null)]));
  }
  for (const [name, key] of keys) if (!cells.has(name)) cells.set(`[[${name}]]`, key || undefined);
  const shown = [...cells].flatMap(([name, text]): Row["cells"] =>
    text === undefined ? [] : [[name, text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text]],
  );
  return { seed, cells: shown, cause };
}
