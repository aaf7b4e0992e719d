// An instance as a platform's question: HTML with a mark for each blank, and what each blank accepts.

import { numberQuestion } from "../../exam/paper/numbering.ts";
import { describeAnswer } from "../../exercise/answers/describe.ts";
import type { Portable } from "../../exercise/answers/portable.ts";
import { shownKey } from "../../exercise/answers/traits.ts";
import { wants } from "../../exercise/answers/wants.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { type PhraseRenderer, type RenderedHelp, renderInstance } from "../../exercise/render/instance.ts";
import { placesOf } from "../../exercise/render/parts.ts";
import type { Answer } from "../../model/answer.ts";
import { type Exercise, type Files, titleIn } from "../../model/exercise.ts";
import { within } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import { keyHtml, withHtml } from "./form.ts";
import { type Dialect, Writer } from "./writer.ts";

export interface Blank {
  name: string;
  points: number;
  /** Its labels and feedback are HTML, like `label`, `wants` and `key`. */
  form: Portable;
  label: string;
  /** What psetgen's own blank asks for. */
  wants: string;
  key: string;
}

export interface Question {
  /** For the teacher: it has the seed, so that `psetgen show` gives the same. */
  name: string;
  seed: Instance["seed"];
  lang: string;
  points: number;
  /** The opening text, and then the parts. */
  passages: string[];
  blanks: Blank[];
  hints: string[];
  solution: string;
  /** Whether students may read the keys and the solution afterwards. */
  showsSolution: boolean;
  files: Files;
  /** Why the teacher marks it, where the platform cannot. */
  obstacle?: string;
}

const MARK = /<blank (\d+)>/g;

export function markOf(index: number): string {
  return `<blank ${index}>`;
}

export function replaceMarks(html: string, replacement: (index: number) => string): string {
  return html.replace(MARK, (_, index) => replacement(Number(index)));
}

async function formOf(answer: Answer, lang: string): Promise<Portable> {
  const form = await describeAnswer(answer, lang);
  const needsKey = form.kind !== "essay" && form.kind !== "unmarkable";
  return needsKey && answer.key === undefined ? { kind: "unmarkable", reason: "it has no key" } : form;
}

/** The label goes into the first paragraph, where there is one. */
function labelled(html: string, label = ""): string {
  if (!html || !label) return html;
  const start = /^<(p|div style="margin-bottom:1em")>/.exec(html)?.[0];
  return start ? `${start}<b>${label}</b> ${html.slice(start.length)}` : `<p><b>${label}</b></p>${html}`;
}

/** `points` takes the place of the sum of its answers' points. A part without a blank becomes an essay. */
export async function questionOf(exercise: Exercise, instance: Instance, dialect: Dialect, points?: number) {
  const { lang, seed, file } = instance;
  const { groups, points: total } = numberQuestion({ instance, points });
  const items = groups.flat();
  const forms = await Promise.all(items.map(({ answer }) => answer && formOf(answer, lang)));
  const labels = ["", ...placesOf(instance.parts).map(({ label }) => label)];
  const writer = new Writer(dialect);
  const blanks: Blank[] = [];
  const blank = (answer: Answer, phrase: PhraseRenderer) => {
    const index = items.findIndex((item) => item.answer?.name === answer.name);
    const html = (markdown: string) => writer.finish(phrase(markdown));
    const form = withHtml(forms[index] as Portable, html);
    blanks[index] = {
      name: answer.name,
      points: items[index]?.points ?? 0,
      form,
      label: html(answer.label ?? ""),
      wants: escapeHtml(wants(answer, lang)),
      key: keyHtml(form, shownKey(answer), html, lang),
    };
    return markOf(index);
  };
  const rendered = within({ file, seed }, () => renderInstance(instance, { ...writer.medium, blank }));
  const passages = [rendered.context, ...rendered.parts.map(({ question }) => question)].map((html, at) => {
    const [name = "", [item] = []] = [labels[at], groups[at]];
    const text = labelled(writer.finish(html) || (name && "<p></p>"), name);
    if (!item || item.answer) return text;
    const form = { kind: "unmarkable", reason: `${name ? `part ${name}` : "it"} has no blank` } as const;
    blanks[items.indexOf(item)] = { name, points: item.points, form, label: "", wants: "", key: "" };
    return `${text}<div style="margin-bottom:1em">${markOf(items.indexOf(item))}</div>`;
  });
  const helps: [RenderedHelp, string?][] = rendered.parts.map((part, index) => [part, labels[index + 1]]);
  helps.push([rendered]);
  return {
    name: `${titleIn(exercise, lang).slice(0, 100)} (${exercise.id}, seed ${seed})`,
    seed,
    lang,
    points: total,
    passages,
    blanks,
    hints: helps.flatMap(([{ hints }, label]) => hints.map((hint) => labelled(writer.finish(hint), label))),
    solution: helps.map(([{ solution }, label]) => labelled(writer.finish(solution), label)).join(""),
    showsSolution: exercise.visibility !== "no-solution",
    files: writer.files,
  } satisfies Question;
}
