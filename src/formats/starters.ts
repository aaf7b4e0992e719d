import { posix } from "node:path";
import type { Language } from "../exercise/exercise.ts";
import { template, titleLine } from "../files/templates.ts";
import { newTestBankId } from "./testbank/ids.ts";

export interface Starter {
  /** The path below `exercises/`, without an ending. */
  name: string;
  title: string;
  language: Language;
}

/** For each format that `psetgen new` offers, the files of an exercise that already works. */
export const STARTERS = {
  markdown: ({ name, title, language }: Starter) => ({
    [`exercises/${name}.md`]: template(`new/${language}.md`).replace("title: TITLE", () => titleLine(title)),
  }),
  testbank({ name, title, language }: Starter, takenIds: string[]) {
    const ending = language === "r" ? "r" : "py";
    const description = {
      ID: newTestBankId(takenIds),
      code: `${posix.basename(name)}.${ending}`,
      title,
      tags: [],
    };
    return {
      [`exercises/${name}.${ending}`]: template(`new/testbank.${ending}`),
      [`exercises/${name}.json`]: `${JSON.stringify(description, null, 2)}\n`,
    };
  },
};
