import { expect, test } from "vitest";
import * as z from "zod";
import { courseSettings } from "../../src/bank/course-settings.ts";
import { decimal, readSettings } from "../../src/files/settings.ts";

const read = (text, schema = z.unknown()) => readSettings(text, schema, "a.md").data;

test.each(["b: #< x >#", "b: x #< n:+ >#", "b: [1, #< x >#]", "b: [#< x >#]", "b: { c: d, e: #< x ># }"])(
  "the tag in %s is refused, since YAML would drop it",
  (line) => {
    expect(() => read(`a: 1\n${line}\nc: 2\n`)).toThrow(
      expect.objectContaining({
        message: expect.stringMatching(/needs quotes/),
        details: expect.objectContaining({ line: 2 }),
      }),
    );
  },
);

test.each([
  ["a: |\n  print(1, #< x >#)\n", "print(1, #< x >#)\n"],
  ["a: |\n  #< x >#\n", "#< x >#\n"],
  ['a: "one,\n  two, #< x >#"', "one, two, #< x >#"],
  ["a: x-#< n >#", "x-#< n >#"],
  ["a: 1 # not #< x >#", "1"],
])("the tag in %j is no mistake", (text, value) => {
  expect(read(text)).toEqual({ a: value });
});

test("numbers and language codes that cannot be used are refused", () => {
  expect(() => read("points: 1e999", z.object({ points: decimal }))).toThrow(/too large/);
  expect(() => read("language: en-USA", courseSettings)).toThrow(/language code/);
});
