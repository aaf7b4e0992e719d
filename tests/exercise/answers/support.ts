import katex from "katex";
import { expect } from "vitest";
import { buildAnswer } from "../../../src/exercise/answers/build.ts";
import { markAnswer, readAnswer } from "../../../src/exercise/answers/mark.ts";
import { answerSchema } from "../../../src/exercise/answers/schema.ts";
import { answerSettings } from "../../../src/exercise/answers/settings.ts";
import { shownKey } from "../../../src/exercise/answers/traits.ts";
import { readSettings } from "../../../src/files/settings.ts";

/** The answer `a`, from its settings as in front matter and the generator's value for it. */
export async function answerFor(settings: string, key?, { variables = {}, ...more } = {}) {
  const all = key === undefined ? variables : { a: key, ...variables };
  const answer = await buildAnswer("a", readSettings(`{ ${settings} }`, answerSettings, "a.md").data, {
    exerciseId: "sample",
    seed: 1,
    lang: "en",
    variables: all,
    defined: Object.keys(all),
    fill: (text) => text.replace(/#< (\w+) >#/g, (_, name) => String(all[name])),
    show: String,
    ...more,
  });
  // As a page gets it.
  return answerSchema.parse(JSON.parse(JSON.stringify(answer)));
}

export async function mark(settings: string, key, typed: string, lang = "en") {
  return markAnswer(await answerFor(settings, key, { lang }), typed, { lang });
}

export async function verdictOf(settings: string, key, typed: string, lang = "en") {
  return (await mark(settings, key, typed, lang)).verdict;
}

export const exact = (text: string) => ({ type: "exact", text });

export const formula = (text: string) => ({ type: "formula", text });

type Texts = Partial<Record<"correct" | "partial" | "incorrect" | "unreadable" | "blank", string[]>>;

/** Each text gets the verdict that it is listed under. The shown key is right, and it and every echo can be typeset. */
export async function expectVerdicts(settings: string, key, texts: Texts, lang = "en") {
  const answer = await answerFor(settings, key, { lang });
  const shown = shownKey(answer);
  const cases = [["correct", [shown.text]], ...Object.entries(texts)];
  katex.renderToString(shown.tex ?? "", { strict: "error" });
  for (const [wanted, list] of cases) {
    for (const text of list) {
      const { verdict, read, message } = await markAnswer(answer, text, { lang });
      expect.soft(verdict, `${text} (${read}; ${message})`).toBe(wanted);
      katex.renderToString((await readAnswer(answer, text, lang))?.tex ?? "", { strict: "error" });
    }
  }
}
