// The key that a student's own earlier answers lead to.
import type { Answer } from "../../../model/answer.ts";
import { ifReadable, type Keyed, type MarkContext } from "../contract/marking.ts";
import { loadMarking } from "../load.ts";

type Sibling = NonNullable<MarkContext["siblings"]>[number];

/** The names of the blanks that an answer follows from, in the order of its formula. */
export function sourcesOf({ name, follow }: Answer): string[] {
  return follow?.blanks.map((blank) => name.slice(0, -follow.own.length) + blank) ?? [];
}

/** Undefined where it is blank, unreadable, or nothing that a formula can use. */
export async function entryOf({ answer, typed }: Sibling, lang: string) {
  const marking = await loadMarking(answer);
  const isShort = typed.trim() !== "" && typed.length <= 1000;
  const reading = isShort ? ifReadable(() => marking.read(answer, typed, lang)) : undefined;
  if (reading?.formula === undefined) return undefined;
  const judged = () => marking.judge(answer as Keyed<Answer>, reading.value, lang);
  const isSlip = answer.key !== undefined && !answer.check && ifReadable(judged)?.credit !== 1;
  return { formula: reading.formula, isSlip };
}

/** `formulas` has one for each source. Undefined where they lead to no value. */
export async function withKeyFrom(
  answer: Keyed<Answer>,
  formulas: string[],
): Promise<Keyed<Answer> | undefined> {
  const formula = answer.follow?.formula.replace(/#(\d+)#/g, (_, index) => `(${formulas[index]})`) ?? "";
  return (await loadMarking(answer)).following?.(answer, formula);
}

/** For an earlier blank that has no usable answer, its key stands in. Undefined where none has one. */
export async function followed(answer: Keyed<Answer>, { siblings = [], lang }: MarkContext) {
  const sources = sourcesOf(answer).map((name) => siblings.find((sibling) => sibling.answer.name === name));
  const entries = await Promise.all(sources.map((source) => source && entryOf(source, lang)));
  if (!entries.some(Boolean)) return undefined;
  const formulas = entries.map((entry, index) => entry?.formula ?? String(sources[index]?.answer.key ?? "?"));
  const rekeyed = await withKeyFrom(answer, formulas);
  return rekeyed && { answer: rekeyed, isSlip: entries.some((entry) => entry?.isSlip) };
}
