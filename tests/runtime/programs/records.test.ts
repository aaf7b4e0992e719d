import { expect, test } from "vitest";
import { configsOf } from "../../../src/runtime/programs/config.ts";
import { differenceIn } from "../../../src/runtime/programs/difference.ts";
import { selectPaths } from "../../../src/runtime/programs/file-rules.ts";
import { encodeTexts } from "../../../src/runtime/programs/file-text.ts";
import { needsOf } from "../../../src/runtime/programs/needs.ts";
import { submission } from "./support/cases.ts";

const PATHS = ["a.py", "a.c", "lib/b.py", "lib/.key", ".env", "x1.txt"];
const configOf = (text: string) => configsOf({ files: encodeTexts({ ".cs50.yaml": text }), folder: "" }).own;

test.each([
  ["[]", "a.py a.c lib/b.py x1.txt"],
  ['[!exclude "*", !include "*.py"]', "a.py lib/b.py"],
  ['[!exclude "*", !include lib, !require .env]', "lib/b.py .env"],
  ['[!exclude "lib/*", !exclude "?.[!p]", !exclude "x[0-9].txt"]', "a.py"],
])("the file list %s gives %s", (list, chosen) => {
  expect(selectPaths(PATHS, configOf(`check50: { files: ${list} }`).files).join(" ")).toBe(chosen);
});

test.each([
  ["check50: { files: [a.py] }", "has no known tag"],
  ["check50: { checks: { a: [{ stdin: x }] } }", "needs a command"],
  ["check50: { checks: { a: [{ run: x, stdot: y }] } }", 'unknown key "stdot"'],
  ["check50: { checks: { a: [{ run: x, exit: ok }] } }", "not a whole number"],
])("%s is a fault", (text, message) => {
  expect(() => configOf(text)).toThrow(message);
});

test("a pattern with a backward range is a fault", () => {
  expect(() => selectPaths(PATHS, [{ action: "include", pattern: "[z-a].py" }])).toThrow(
    'the pattern "[z-a].py"',
  );
});

test("a difference is placed by line and column, and shows what cannot be seen", () => {
  expect(differenceIn({ rationale: "", expected: "a b\n😀c\n", actual: "a b\n😀\u00a0\tc" })).toEqual({
    expected: { before: "a·b↵\n😀", at: "c", after: "↵\n" },
    actual: { before: "a·b↵\n😀", at: "‹U+00A0›", after: "→c" },
    line: 2,
    column: 2,
  });
});

test("a long output is cut around its first difference", () => {
  const start = "line\n".repeat(500);
  const difference = differenceIn({ rationale: "", expected: `${start}x`, actual: `${start}y${start}` });
  expect(difference?.line).toBe(501);
  expect(difference?.actual).toMatchObject({ before: "…line↵\nline↵\nline↵\n", at: "y" });
  expect(difference?.actual.after).toMatch(/^(line↵\n){4}line…$/);
});

test("only the author's imports are downloaded, never a student's", () => {
  const checks = 'import os, sympy, hello\ncheck50.run("Rscript a.R")';
  const given = submission(checks, { "hello.py": "import requests" }, { packages: ["numpy", "cs50"] });
  expect(needsOf(given).map(({ language, packages }) => `${language} ${packages}`.trim())).toEqual([
    "python",
    "python sympy",
    "python numpy",
    "r",
  ]);
});
