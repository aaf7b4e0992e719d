import { expect, test } from "vitest";
import * as z from "zod";
import { courseSettings } from "../../src/bank/course-settings.ts";
import { decimal, readSettings } from "../../src/files/settings.ts";

const read = (text, schema = z.unknown()) => readSettings(text, schema, "a.md").data;

test.each([
  ["a: #< x >#", "#< x >#"],
  ["a: x #< n:+ ># #< m:.2f ># # a comment", "x #< n:+ ># #< m:.2f >#"],
  ["a: [1, #< x >#]", ["1", "#< x >#"]],
  ["a: { c: d, e: #< x ># }", { c: "d", e: "#< x >#" }],
  ["a: 1\n#< x ># is a comment", "1"],
  ["a: |\n  print(1, #< x >#)\n", "print(1, #< x >#)\n"],
  ["a: |\n  #< x >#\n", "#< x >#\n"],
  ['a: "one,\n  two, #< x >#"', "one, two, #< x >#"],
  ["a: x-#< n >#", "x-#< n >#"],
  ["a: 1 # not #< x >#", "1"],
])("the tag in %j is read as it is meant", (text, value) => {
  expect(read(text)).toEqual({ a: value });
});

test("numbers and language codes that cannot be used are refused", () => {
  expect(() => read("points: 1e999", z.object({ points: decimal }))).toThrow(/too large/);
  expect(() => read("language: en-USA", courseSettings)).toThrow(/language code/);
});
