import { expect, test } from "vitest";
import { paperSpace } from "../../../src/exercise/formats/header.ts";
import { millimetres, patternOf } from "../../../src/model/space.ts";

test.each([
  ["4cm", "4cm", 40, undefined],
  ["1.5 in", "1.5in", 38.1, undefined],
  ["5", "40mm", 40, undefined],
  ["5 lines", "40mm", 40, undefined],
  ["0", "0mm", 0, undefined],
  ["6cm grid", "6cm grid", 60, "grid"],
  ["6 cm  lines", "6cm lines", 60, "lines"],
  ["3 dots", "24mm dots", 24, "dots"],
  ["3 lines lines", "24mm lines", 24, "lines"],
  ["axes", "axes", 70, "axes"],
  ["lines", "lines", 40, "lines"],
])("the space %j is stored as %j", (typed, stored, height, pattern) => {
  expect(paperSpace.parse(typed)).toBe(stored);
  expect(millimetres(stored)).toBeCloseTo(height);
  expect(patternOf(stored)).toBe(pattern);
});

test.each(["6cm squares", "grid 6cm", "6cm grid dots", "-1cm", ""])(
  "%j is refused, and the patterns are named",
  (typed) => {
    expect(paperSpace.safeParse(typed).error?.issues[0]?.message).toContain("grid, lines, dots or axes");
  },
);
