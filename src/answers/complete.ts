import type { Answer, AnswerOf } from "../exercise/answer.ts";
import { Fault } from "../exercise/fault.ts";
import type { Keyed } from "./answer-type.ts";
import { noValue } from "./keys.ts";
import { loadAnswerType } from "./registry.ts";
import { excerpt } from "./typed-text.ts";

/** Labels that give the same text here look the same to a student. */
export function appearance(label: string): string {
  return label
    .normalize("NFC")
    .replace(/\$([^$]+)\$|\\\((.+?)\\\)/g, (_, a, b) => (a ?? b).replace(/\s+/g, ""))
    .replace(/−/g, "-")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^-(0[.,]?0*)$/, "$1")
    .replace(/^(-?\d+)(?:\.0+|(\.\d*[1-9])0+)$/, "$1$2");
}

function firstRepeat(texts: string[]): string | undefined {
  const seen = new Set<string>();
  return texts.find((text) => seen.size === seen.add(text).size);
}

function validateOptions({ options, key = [], type }: AnswerOf<"choice" | "choices">): void {
  const values = options.map(({ value }) => value);
  if (options.length < (type === "choice" ? 2 : 1)) {
    throw new Fault("it has too few options to choose from", { badDraw: true });
  }
  const repeat = firstRepeat(options.map(({ label }) => appearance(label))) ?? firstRepeat(values);
  if (repeat !== undefined) {
    throw new Fault(`two of its options display alike, as "${excerpt(repeat)}"`, {
      hint: "Draw again in the generator until the options differ, or show more digits.",
      badDraw: true,
    });
  }
  if (values.some((value) => value.trim() === "")) throw new Fault("an option is empty", { badDraw: true });
  const stray = [key].flat().find((value) => !values.includes(value));
  if (stray !== undefined) {
    throw new Fault(`its key "${excerpt(stray)}" is not among the options`, {
      hint: `The options are: ${values.slice(0, 12).map(excerpt).join(", ")}.`,
      badDraw: true,
    });
  }
}

/** Names the answer in the faults of `work`. */
export async function aboutAnswer<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Fault ? new Fault(`answer "${name}": ${error.message}`, error.details) : error;
  }
}

/** Validates an answer of any format, and fills in its key as an answer sheet prints it. */
export function completeAnswer(answer: Answer, lang: string): Promise<Answer> {
  return aboutAnswer(answer.name, async () => {
    const nonFinite = [answer.key].flat(2).find((item) => typeof item === "number" && !Number.isFinite(item));
    if (nonFinite !== undefined) throw noValue(`not finite (${nonFinite})`);
    if (answer.type === "choice" || answer.type === "choices") validateOptions(answer);
    const type = await loadAnswerType(answer);
    const prepared = type.prepare?.(answer) ?? answer;
    if (prepared.key === undefined) return prepared;
    return { ...prepared, shown: prepared.shown ?? type.show(prepared as Keyed<Answer>, lang) };
  });
}
