import type { AnswerOf } from "../../../model/answer.ts";
import { drawingWords } from "../../../wording/topics.ts";
import type { Pair } from "../../figures/geometry.ts";
import { type Marking, Unreadable } from "../contract/marking.ts";
import { crossingsOf, isSamePoint, pairsIn, pointsText } from "../drawn/grid.ts";
import { readPoints, undrawable, withSteps } from "../drawn/reading.ts";

export const marking: Marking<AnswerOf<"points">, Pair[]> = {
  limit: 50_000,
  prepare(answer) {
    const grid = withSteps(answer.grid);
    const crossings = crossingsOf(grid);
    const drawn = answer.key?.map((point) => {
      const crossing = crossings.find((each) => isSamePoint(grid, each, point));
      if (crossing) return crossing;
      throw undrawable(pointsText([point], "en"), "no lines of the grid cross there", grid);
    });
    return { ...answer, grid, drawn: drawn && JSON.stringify([...new Set(drawn)]) };
  },
  isBlank: (_, text) => pairsIn(text)?.length === 0,
  read(_, typed, lang) {
    const value = readPoints(typed, lang);
    if (!value) throw new Unreadable(drawingWords(lang)("notPoints"));
    return { value, read: pointsText(value, lang), plain: JSON.stringify(value) };
  },
  judge({ key, grid }, value, lang) {
    const covers = (all: Pair[], some: Pair[]) => some.every((a) => all.some((b) => isSamePoint(grid, a, b)));
    const [hasAll, hasNoOthers] = [covers(value, key), covers(key, value)];
    if (hasAll && hasNoOthers) return { credit: 1 };
    const miss = hasAll ? "extraPoint" : hasNoOthers && "missingPoint";
    return { credit: 0, message: miss ? drawingWords(lang)(miss) : undefined };
  },
  show: ({ key }, lang) => ({ text: pointsText(key, lang) }),
};
