// Runs an item through the Python in `python/`, which travels as files of the job.
import { encodeText } from "../../../model/base64.ts";
import { type Exercise, type Files, translationFor } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import { type Draw, runScript } from "../../../runtime/generator.ts";
import blanks from "./python/psetgen_chcko/blanks.py?raw";
import circuits from "./python/psetgen_chcko/circuits.py?raw";
import hlp from "./python/psetgen_chcko/hlp.py?raw";
import main from "./python/psetgen_chcko/main.py?raw";
import marking from "./python/psetgen_chcko/marking.py?raw";
import modules from "./python/psetgen_chcko/modules.py?raw";
import overrides from "./python/psetgen_chcko/overrides.py?raw";
import page from "./python/psetgen_chcko/page.py?raw";
import problem from "./python/psetgen_chcko/problem.py?raw";
import rst from "./python/psetgen_chcko/rst.py?raw";
import stand_in from "./python/psetgen_chcko/stand_in.py?raw";
import util from "./python/psetgen_chcko/util.py?raw";
import { type ChckoSource, folderOf } from "./source.ts";

export type ChckoExercise = Exercise<ChckoSource>;

/** One result of `chalc` that `chq` asks for. Labels are HTML. */
export type Blank = { index: number; points: number; label: string } & (
  | { kind: "whole" | "fraction" | "rounded"; key: string; exact: number; decimals: number }
  | { kind: "text" | "undefined"; key: string }
  | { kind: "own"; key: string; shown: string | null }
  | { kind: "radio" | "boxes"; labels: string[]; right: string[]; isOwn?: boolean }
);

export interface FilledPage {
  /** HTML, with the marks of `marks.ts`. */
  body: string;
  /** What the item's `chripts` write. */
  head: string;
  blanks: Blank[];
  given: Record<string, unknown>;
}

interface Failure {
  message: string;
  file: string | null;
  line: number | null;
  /** Other numbers would not help. */
  isLasting: boolean;
}

function filesOf(texts: Record<string, string>, pathOf: (name: string) => string): Files {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [pathOf(name), encodeText(text)]));
}

const GLUE = filesOf(
  {
    __init__: "",
    blanks,
    circuits,
    hlp,
    main,
    marking,
    modules,
    overrides,
    page,
    problem,
    rst,
    stand_in,
    util,
  },
  (name) => `psetgen_chcko/${name}.py`,
);

export function templateFor(exercise: ChckoExercise, wanted: string): { lang: string; template: string } {
  const { templates } = exercise.source;
  const lang = translationFor(exercise, wanted) ?? Object.keys(templates)[0] ?? "en";
  return { lang, template: templates[lang] ?? "" };
}

function faultOf({ message, file, line, isLasting }: Failure, { source }: ChckoExercise, draw: Draw): Fault {
  return new Fault(message, {
    file: file ? `${source.root}/${file}` : undefined,
    // docutils has rearranged the lines of such a template.
    line: (!file?.endsWith(".rst") && line) || undefined,
    seed: draw.seed,
    hint: file
      ? "Mend the item here."
      : "Look at what chiven, chalc and chorm return, and at any given values.",
    badDraw: !isLasting,
  });
}

/** Typed text goes in as the argument of a call, and so never becomes part of the job's code. */
async function ask<Reply>(exercise: ChckoExercise, draw: Draw, wishes: object, typed?: object) {
  const { id, source } = exercise;
  const beside = Object.entries(exercise.files).map(([name, data]) => [
    `chcko/${folderOf(id)}/${name}`,
    data,
  ]);
  const files = {
    ...Object.fromEntries(beside),
    ...filesOf(source.texts, (path) => `chcko/${path}`),
    ...GLUE,
  };
  const request = JSON.stringify(JSON.stringify({ item: id, given: draw.given ?? {}, ...wishes }));
  const code = [
    // The runtime imports ahead whatever the code names, reached or not.
    ...source.imports.map((statement) => `if False: ${statement}`),
    "from psetgen_chcko.main import handle",
    typed ? `mark = lambda typed: handle(${request}, typed)` : `page = handle(${request})`,
  ].join("\n");
  const call = typed && { name: "mark", texts: [JSON.stringify(typed)] };
  const outcome = await runScript(
    { ...exercise, files },
    { code, call, names: ["page"], lineInFile: () => 0 },
    draw,
  );
  const reply: Reply & { failure?: Failure } = JSON.parse(String(outcome.result ?? outcome.variables.page));
  if (reply.failure) throw faultOf(reply.failure, exercise, draw);
  return { ...reply, files: outcome.files };
}

export function fillPage(exercise: ChckoExercise, draw: Draw) {
  const { templates, included } = exercise.source;
  const around = { languages: Object.keys(templates), included, images: Object.keys(exercise.files) };
  return ask<FilledPage>(exercise, draw, { ...templateFor(exercise, draw.lang), ...around });
}

/** Whether the item accepts one of the spellings. Null when that cannot be judged. */
export async function markTyped(exercise: ChckoExercise, draw: Draw, index: number, spellings: string[]) {
  return (await ask<{ verdict: boolean | null }>(exercise, draw, {}, { index, spellings })).verdict;
}
