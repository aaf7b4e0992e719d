import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { readFrontMatter } from "../../src/files/settings.ts";
import { withBody, withItemSetting, withItems, withSetting } from "../../src/files/settings-edit.ts";

const FILE = `---
# For the spring.
title:   Quiz #3   # as announced
odd: [ 1,2 ]
exercises:
    # An easy start.
    - one   # from the book

    - {id: two,points: 2}
    -   id: three   # long
        count: 2
    # - dropped
    - section: "Part B"
      text: |
        Two
        lines
date:
---

Text.
`;
const inItem = (text: string, index: number, key: string, value?: string) =>
  withItemSetting(text, ["exercises", index, key], value, "id");

test("an edit changes its own text, and no other", () => {
  expect(withSetting(FILE, "title", "A: b")).toBe(FILE.replace("  Quiz #3", "'A: b'"));
  expect(withSetting(FILE, "scan", true, "exercises")).toBe(FILE.replace("exercises:", "scan: true\n$&"));
  expect(withSetting(FILE, "title", undefined)).toBe(FILE.replace("title:   Quiz #3   ", ""));
  expect(inItem(FILE, 0, "points", "3")).toBe(FILE.replace("- one", "- { id: one, points: 3 }"));
  expect(inItem(FILE, 1, "points")).toBe(FILE.replace("{id: two,points: 2}", "two"));
  expect(inItem(FILE, 2, "space", "2cm")).toBe(FILE.replace("count: 2\n", "$&        space: 2cm\n"));
  expect(withBody(FILE, "Other.")).toBe(FILE.replace("Text.", "Other."));
});

test("an item that moves takes its comments along, and one that goes leaves those above it", () => {
  const first = "    # An easy start.\n    - one   # from the book\n";
  expect(withItems(FILE, "exercises", [1, 2, 3, 0])).toBe(
    FILE.replace(first, "").replace("date:", `${first}$&`),
  );
  expect(withItems(FILE, "exercises", [0, 1, 2, "four"])).toBe(
    FILE.replace(/- section.*lines/s, "- four").replace(/(.*dropped\n)(.*four\n)/, "$2$1"),
  );
  expect(withItems("---\nexercises: [a, b] # two\n---\n", "exercises", [1, 0, "c"])).toContain(
    ": [b, a, c] # two\n",
  );
});

test("after any edits, the file reads as they say", () => {
  const starts = [
    FILE,
    "Only text",
    "---\ntitle: “A: b”\nexercises: [a, { id: b, count: 2 }]\n---",
    "---\nexercises: [\n  a, # first\n  b\n] # all\ntitle: >\n  Long\n---\n",
    "---\n  exercises:\n  - a\n  -\n    id: b\n  - count: 2\n    id: c\n---\n",
    "---\nexercises: # none yet\ntitle: ~\n---\n",
  ];
  const pieces = [
    "a",
    " ",
    "\n",
    "'",
    '"',
    ": ",
    ", ",
    " #",
    "#3",
    "\\frac",
    "$",
    "null",
    "-",
    "---",
    "{",
    "]",
    "“",
    "é",
    "0",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((some) => some.join("").trim());
  const step = fc.tuple(fc.nat(4), fc.nat(9), fc.nat(9), fc.option(text, { nil: undefined, freq: 3 }));
  const read = (file: string) => {
    const { exercises = [], ...rest } = readFrontMatter(file, z.any(), "file").data;
    return { ...rest, exercises: exercises.map((item) => (typeof item === "string" ? { id: item } : item)) };
  };
  const holds = (start: string, steps) => {
    let file = start;
    const expected = read(start);
    for (const [kind, a, b, value] of steps) {
      const items = expected.exercises;
      const at = a % items.length;
      const reorder = (order: (number | object)[]) => {
        file = withItems(file, "exercises", order as number[]);
        expected.exercises = order.map((each) => (typeof each === "number" ? items[each] : each));
      };
      const places = [...items.keys()];
      const key = kind === 0 ? ["title", "date", "due"][a % 3] : ["text", "count", "points"][b % 3];
      if (kind === 0) [file, expected[key]] = [withSetting(file, key, value, "exercises"), value];
      else if (kind === 1 || items.length === 0) reorder([...places, { section: value ?? "" }]);
      else if (kind === 2) [file, items[at][key]] = [inItem(file, at, key, value), value];
      else if (kind === 3) reorder(places.toSpliced(at, 1));
      else reorder(places.toSpliced(at, 1).toSpliced(b % items.length, 0, at));
      expect(read(file), file).toEqual(expected);
    }
  };
  fc.assert(fc.property(fc.constantFrom(...starts), fc.array(step, { maxLength: 6 }), holds), {
    seed: 1,
    numRuns: 400,
  });
});
