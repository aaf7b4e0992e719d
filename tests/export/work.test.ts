import fc from "fast-check";
import { expect, test } from "vitest";
import { EXPORT_LIMITS } from "../../src/export/limits.ts";
import { merged, resumed, SUSPEND_LIMIT, shortHash, suspended } from "../../src/export/scorm/browser/work.ts";
import { hashOf } from "../../src/model/versions/hash.ts";

const noise = (seed: unknown, length: number) =>
  Array.from({ length: Math.ceil(length / 64) }, (_, index) => hashOf([seed, index]))
    .join("")
    .slice(0, length);
const problem = (time: number, ...blanks) => ({
  looks: "abcd",
  time,
  blanks: blanks.map((each) => ({ isChecked: false, ...each })),
});

test("any short work comes back whole, through plain ASCII", () => {
  const blank = fc.record({
    text: fc.string({ unit: "grapheme" }),
    isChecked: fc.boolean(),
    credit: fc.constantFrom(undefined, 0, 0.3333, 1),
  });
  const holds = fc.property(fc.array(blank, { maxLength: 6 }), fc.nat(), (blanks, time) => {
    const work = { first: problem(time, ...blanks), second: problem(7) };
    const { data } = suspended(work);
    expect(data).toMatch(/^[\w:+/=]+$/);
    expect(resumed(data)).toEqual(work);
  });
  fc.assert(holds, { seed: 20 });
});

test("only the longest text is left behind, with its credit carried, and the device that has it puts it back", () => {
  const here = {
    key: problem(5, { text: noise(1, 9000), credit: 0.5 }, { text: noise(2, 2000) }, { text: "7" }),
  };
  const { data, left } = suspended(here);
  expect([...left]).toEqual([here.key.blanks[0]]);
  const there = resumed(data);
  expect(there.key.blanks.map(({ text, credit }) => [text.length, credit])).toEqual([
    [0, 0.5],
    [2000, undefined],
    [1, undefined],
  ]);

  there.key.time++;
  there.key.blanks[2].text = "8";
  const back = merged(here, resumed(suspended(there).data));
  expect(back.key.blanks.map(({ text }) => text)).toEqual([noise(1, 9000), noise(2, 2000), "8"]);
});

test("the longest set that can be exported always fits", () => {
  const { scormProblems, scormBlanks } = EXPORT_LIMITS;
  const number = (...seed) => Number.parseInt(noise(seed, 6), 16);
  const blanks = (index: number) =>
    Array.from({ length: scormBlanks / scormProblems }, (_, at) => ({
      text: noise([index, at], 200),
      credit: (number(index, at) % 10_000) / 10_000,
      isChecked: number(at, index) % 2 > 0,
    }));
  const work = Object.fromEntries(
    Array.from({ length: scormProblems }, (_, index) => [
      shortHash(index, 6),
      { looks: shortHash([index]), time: number(index), blanks: blanks(index) },
    ]),
  );
  expect(suspended(work).data.length).toBeLessThanOrEqual(SUSPEND_LIMIT);
});

test("the later work counts, and an answer that was never sent is not lost to it", () => {
  const here = { key: problem(5, { text: "old" }, { text: "unsent" }) };
  const there = { key: problem(6, { text: "new" }, { text: "" }) };
  expect(merged(here, there).key.blanks.map(({ text }) => text)).toEqual(["new", "unsent"]);
});

test.each(["", "other tool's data", "1:cut of", "2:AAAA"])("%j is no work of ours", (data) => {
  expect(resumed(data)).toBeUndefined();
});
