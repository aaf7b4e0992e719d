import type { AnswerOf, Option } from "../../../model/answer.ts";
import type { Marking } from "../contract/marking.ts";
import { readOption } from "./find.ts";

export const marking: Marking<AnswerOf<"choice">, Option> = {
  read({ options }, typed, lang) {
    const option = readOption(options, typed, lang);
    return {
      value: option,
      read: option.value,
      formula: /^-?[\d./]+$/.test(option.value) ? option.value : undefined,
    };
  },
  judge: ({ key }, { value, feedback, credit = 0 }) => ({
    credit: value === key ? 1 : credit,
    message: feedback,
  }),
  show: ({ key }) => ({ text: key }),
};
