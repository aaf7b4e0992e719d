import type { AnswerOf } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import { typeWords } from "../../../wording/topics.ts";
import type { Marking } from "../contract/marking.ts";
import { tidyText } from "../typed-text.ts";

/** Through capitals, so that ß equals SS, and Turkish İ and ı equal i. */
const caseless = (text: string) => text.toLowerCase().toUpperCase().toLowerCase().replaceAll("i\u0307", "i");
const unaccented = (text: string) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");

const withoutFullStop = (text: string) => text.replace(/(?<=[^.])[.。]$/, "");

/** The text, and the same without the full stop that phones add, or the quotes around it. */
export function spellingsOf(text: string): string[] {
  const bare = withoutFullStop(text);
  return [text, bare, bare.replace(/^(["']) ?(.+?) ?\1$/, "$2")];
}

export const text: Marking<AnswerOf<"text">, string> = {
  prepare(answer) {
    if (answer.key?.length !== 0 && !answer.key?.some((key) => tidyText(key) === "")) return answer;
    throw new Fault("its key is empty", { hint: "Nobody can type an empty answer.", badDraw: true });
  },
  read: (_, typed) => ({ value: typed, read: tidyText(typed) }),
  judge({ key = [], case: matchCase }, typed, lang) {
    const matches = (fold: (text: string) => string) => {
      const spellings = spellingsOf(tidyText(typed)).map(fold);
      const accepted = key.map(tidyText).flatMap((each) => [each, withoutFullStop(each)]);
      return accepted.some((each) => spellings.includes(fold(each)));
    };
    if (matches(matchCase ? String : caseless)) return { credit: 1 };
    if (matches(caseless)) return { credit: 0, message: typeWords(lang)("checkCapitals") };
    const isNear = matches((spelling) => unaccented(caseless(spelling)));
    return { credit: 0, message: isNear ? typeWords(lang)("checkAccents") : undefined };
  },
  show: ({ key }) => ({ text: key[0] ?? "" }),
};
