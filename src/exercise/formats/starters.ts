import { template, titleLine } from "../../files/templates.ts";
import type { Language } from "../../model/exercise.ts";
import { ENDINGS, exerciseFiles } from "./testbank/files.ts";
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
    const script = template(`new/testbank.${ENDINGS[language]}`);
    return exerciseFiles(`exercises/${name}`, language, script, {
      id: newTestBankId(takenIds),
      title,
      tags: [],
    });
  },
};
