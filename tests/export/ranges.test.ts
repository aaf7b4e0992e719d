// The platforms' arithmetic is repeated here as their sources have it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { numberAnswers, numberObstacle } from "../../src/export/moodle/numbers.ts";
import { rangeTests } from "../../src/export/qti/conditions.ts";
import { toFraction, toShort } from "../../src/model/decimal.ts";

const rangeOf = (key, margin) => ({
  least: key.sub(margin),
  most: key.add(margin),
  text: key.toFraction(),
  credit: 1,
});
const ranges = fc
  .record({
    top: fc.integer({ min: -99_999, max: 99_999 }).filter(Boolean),
    bottom: fc.constantFrom(1, 3, 7, 8),
    power: fc.integer({ min: -33, max: 25 }),
    share: fc.constantFrom("1/1000", "1/20", "3/700", "2"),
  })
  .map(({ top, bottom, power, share }) => {
    const key = toFraction(`${top}e${power}`).div(bottom);
    return rangeOf(key, key.abs().mul(toFraction(share)));
  });

function inMoodle(range, typed: number): number {
  const stored = (text: string) => Number(Number(text).toPrecision(14));
  const fitting = numberAnswers([range]).find((answer) => {
    const [value, tolerance] = [stored(answer.value), stored(answer.tolerance)];
    const reach = tolerance + 1e-14 * Math.max(tolerance, Math.abs(value), 1e-14);
    return value - reach <= typed && typed <= value + reach;
  });
  return fitting?.credit ?? 0;
}

function inCanvas(range, typed: number): number {
  const tests = rangeTests(range).map(String);
  const value = tests.some((xml) => xml.includes("<vargt ")) ? typed : Number(typed.toFixed(4));
  const [least, most] = ["vargte", "varlte"].map((name) =>
    Number(new RegExp(`>([^<]*)</${name}>`).exec(tests[0])[1]),
  );
  return Number(least <= value && value <= most);
}

test.each([inMoodle, inCanvas])("%o, a range has its ends and nothing beyond them", (mark) => {
  const holds = fc.property(ranges, (range) => {
    const step = range.most.sub(range.least).div(100);
    const at = (x) => mark(range, Number(toShort(x, 20)));
    expect([range.least, range.most, range.least.add(step)].map(at)).toEqual([1, 1, 1]);
    // Canvas's rounding reaches half a unit of the fourth decimal beyond an end that has no more.
    const beyond =
      mark === inCanvas && step.lt(0.0001) && rangeTests(range).length === 1 ? toFraction("0.0001") : step;
    expect([range.least.sub(beyond), range.most.add(beyond)].map(at)).toEqual([0, 0]);
  });
  fc.assert(holds, { seed: 20, numRuns: 400 });
});

test("zero is not Planck's constant", () => {
  const planck = rangeOf(toFraction("6.626e-34"), toFraction("1e-37"));
  expect([0, 6.626e-34, 6.626e-33].map((typed) => inMoodle(planck, typed))).toEqual([0, 1, 0]);
});

test("Canvas's importer takes the second answer for one with a precision", () => {
  const xml = String(rangeTests(rangeOf(toFraction("-1/3"), toFraction("0.001")))[1]);
  expect([...xml.matchAll(/>(-[\d.]+)</g)].map(([, number]) => number)).toEqual([
    "-0.3333333333333330",
    "-0.3333333333333335",
    "-0.3333333333333325",
  ]);
});

test.each([
  ["1/3", "only a fraction"],
  ["2432902008176640001", "more than 13 figures"],
  ["1e-40", "too small"],
  ["1e400", "too large"],
])("the exact key %s is left to the teacher", (key, reason) => {
  const text = key.includes("/") ? key : "";
  expect(numberObstacle([{ ...rangeOf(toFraction(key), toFraction(0)), text }])).toContain(reason);
});
