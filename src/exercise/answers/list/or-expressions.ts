import type { AnswerOf } from "../../../model/answer.ts";
import { ifReadable, type Marking } from "../contract/marking.ts";

/** A multiple of numbers may have roots in it, as a unit vector does. Such entries are read as expressions. */
export function orExpressions<A extends AnswerOf<"list" | "matrix">, Numbers, Trees>(
  numbers: Marking<A, Numbers>,
  expressions: Marking<A, Trees>,
): Marking<A, { numbers: Numbers } | { trees: Trees }> {
  return {
    ...numbers,
    variant: undefined,
    read(answer, typed, lang) {
      const isPlain = ifReadable(() => numbers.read(answer, typed, lang)) || !/√|sqrt|\^|π|pi/.test(typed);
      if (isPlain) {
        const reading = numbers.read(answer, typed, lang);
        return { ...reading, value: { numbers: reading.value } };
      }
      const reading = expressions.read(answer, typed, lang);
      return { ...reading, value: { trees: reading.value } };
    },
    judge: (answer, value, lang) =>
      "trees" in value
        ? expressions.judge(answer, value.trees, lang)
        : numbers.judge(answer, value.numbers, lang),
  };
}
