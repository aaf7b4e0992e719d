import type { Answer } from "../../../model/answer.ts";
import { answerWords } from "../../../wording/topics.ts";
import type { Marking } from "../contract/marking.ts";
import { bareMaths } from "../typed-text.ts";
import { type Infinite, infinityIn, isInfinite, shownInfinity } from "./infinity.ts";

/** A marking that takes ∞ and −∞ too, where the answer has `infinite: true`. */
export function orInfinite<A extends Answer & { infinite?: boolean }, Read>(
  finite: Marking<A, Read>,
): Marking<A, Read | Infinite> {
  const isEndless = (answer: A) => answer.infinite && isInfinite(answer.key);
  const standIn = (answer: A): A => (isEndless(answer) ? { ...answer, key: "0" } : answer);
  return {
    ...finite,
    prepare: (answer) => ({ ...(finite.prepare?.(standIn(answer)) ?? answer), key: answer.key }),
    read(answer, typed, lang) {
      const value = answer.infinite ? infinityIn(bareMaths(typed)) : undefined;
      if (!value) return finite.read(standIn(answer), typed, lang);
      const { text, tex } = shownInfinity(value);
      return { value, read: text, tex, plain: value.replace("oo", "inf") };
    },
    judge(answer, value, lang) {
      if (!isInfinite(value)) return isEndless(answer) ? { credit: 0 } : finite.judge(answer, value, lang);
      if (value === answer.key) return { credit: 1 };
      return { credit: 0, message: isEndless(answer) ? answerWords(lang)("wrongSign") : undefined };
    },
    show: (answer, lang) =>
      isEndless(answer) ? shownInfinity(answer.key as Infinite) : finite.show(answer, lang),
  };
}
