import { expect, test } from "vitest";
import { cellOf } from "../../../src/marking/scans/cells.ts";

const options = [..."ABCD"].map((option) => ({ blank: "1", kind: "option", option }));
const mark = (option, look = "stroke", blank = "1") => ({ blank, option, look });
const elsewhere = (look, count) =>
  Array.from({ length: count }, (_, index) => mark("A", look, `${index + 2}`));

function cell(type, boxes, marks, { written = [], language = "en" } = {}) {
  const { text, doubt } = cellOf({ name: "1", answer: { type } }, boxes, [{ marks, written }], language);
  return doubt ?? text;
}

test.each([
  ["choice", [mark("B")], "B"],
  ["choice", [], ""],
  ["choice", [mark("A"), mark("B")], "several"],
  ["choices", [mark("C"), mark("A")], "AC"],
  ["choices", [mark("A"), mark("B", "faint")], "faint"],
  ["choice", [mark("A"), mark("B", "struck")], "struck"],
  ["choices", [mark("A"), mark("B", "fill")], "struck"],
  ["choices", [mark("A"), mark("B", "fill"), ...elsewhere("fill", 1)], "struck"],
  ["choices", [mark("A"), mark("B", "fill"), ...elsewhere("fill", 3)], "struck"],
  ["choices", [mark("A"), mark("B", "fill"), ...elsewhere("fill", 4), ...elsewhere("stroke", 2)], "AB"],
  ["choice", [mark("B", "fill"), ...elsewhere("stroke", 3)], "struck"],
  ["choice", [mark("B", "fill"), ...elsewhere("fill", 3)], "B"],
  ["choice", [mark("B", "fill"), ...elsewhere("stroke", 3), mark("A", "fill", "9")], "B"],
  ["choice", [mark("B", "fill"), ...elsewhere("stroke", 1), mark("B", "fill", "2")], "struck"],
])("%s with %j is %j", (type, marks, expected) => {
  expect(cell(type, options, marks)).toBe(expected);
});

test.each([
  [[0.2], [0.22, 0.24], "A"],
  [[0.2], [], "faint"],
  [[0.2], [0.2, 0.2, 0.7], "faint"],
  [[0.28, 0.18], [0.25, 0.25], "faint"],
  [[0.1], [0.1, 0.1], "faint"],
  [[0.9, 0.4], [], "faint"],
])("crosses as dark as %j, with %j elsewhere, are %j", (own, others, expected) => {
  const marks = [
    ...own.map((strength, index) => ({ ...mark("AB"[index]), strength })),
    ...elsewhere("stroke", others.length).map((each, index) => ({ ...each, strength: others[index] })),
  ];
  expect(cell("choices", options, marks)).toBe(expected);
});

test("writing is never taken for no answer", () => {
  expect(cell("choice", options, [], { written: ["1"] })).toBe("beside");
  expect(cell("number", [{ kind: "blank" }], [], { written: ["1"] })).toBe("handwriting");
  expect(cell("number", [{ kind: "blank" }], [])).toBe("");
});

test.each([
  ["-12.5", "en", "-12.5"],
  ["   125", "en", "125"],
  [" .5", "en", "0.5"],
  [" 1.234", "de", "1,234"],
  [" 1 2", "en", "number"],
  [" 1.2.3", "en", "number"],
  ["-", "en", "number"],
])("the bubbles %j in %s are %j", (columns, language, expected) => {
  const marks = [...columns].flatMap((symbol, column) =>
    symbol === " " ? [] : { blank: "1", column, symbol, look: "fill" },
  );
  expect(cell("number", [{ kind: "bubble" }], marks, { language })).toBe(expected);
});
