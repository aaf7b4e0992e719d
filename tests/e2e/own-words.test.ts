import { expect, test } from "vitest";
import { stringify } from "yaml";
import english from "../../src/wording/languages/en.json";
import { pagesOf } from "../exam/support.ts";
import { folderWith, psetgen } from "../support/cli.ts";
import { build, serve, visit } from "../support/site.ts";

// Where a word is taken for HTML, its § is left alone, or a <u> appears.
const MARKUP = '§"><u>&lt;';
const marked = (phrase) => MARKUP + (phrase.other ?? phrase);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const course = folderWith({
  "content/wording/en.yaml": stringify(mapValues(english, (phrases) => mapValues(phrases, marked))),
  "content/sets/week.md": "---\ndue: 2027-02-01\nsolutions: always\nexercises: [all]\n---\n",
  "content/exams/final.md": "---\ndate: today\nscan: true\nexercises: [all, all]\n---\n",
  "exercises/all.md": `---
answers:
  number: { type: number, value: 2, decimals: 1 }
  formula: { type: expression, value: x^2 }
  one: { type: choice, value: a, options: [a, b] }
  many: { type: choices, value: [a], options: [a, b] }
  grid: { type: matrix, value: [[1, 2]] }
  range: { type: interval, value: x > 1 }
  steps: { type: order, value: [a, b, c] }
  pairs: { type: match, value: { a: b, c: d } }
  why: { type: essay }
---
[[number]] [[formula]] [[one]] [[many]] [[grid]] [[range]] [[steps]] [[pairs]] [[why]]

## Hint

None.

## Solution

None.
`,
});

function expectAllText(text) {
  expect(text).toContain(MARKUP);
  expect(text.replaceAll(MARKUP, "").match(/.{0,30}§.{0,40}/gs)).toBeNull();
}

test("a course's own words stay text on its pages", async () => {
  const { url } = await serve(await build(course));
  const page = await visit(`${url}en/exercises/all/`);
  for (const path of ["exercises/all/", "sets/week/", "", "org/", "todo/", "done/"]) {
    await page.goto(`${url}en/${path}`, { waitUntil: "networkidle" });
    if (/all|week/.test(path)) {
      await page.fill("[name=number]", "-2");
      await page.fill("[name=formula]", "x^");
      await page.locator(".exercise .primary").click();
      await page.locator(".verdict .word").first().waitFor();
    }
    const stray = await page
      .locator("u")
      .evaluateAll((all) => all.map((it) => it.parentElement.outerHTML.slice(0, 200)));
    expect(stray, path).toEqual([]);
    expectAllText(await page.locator("body").innerText());
  }
  expect(page.errors).toEqual([]);
});

test("and on its papers and keys", async () => {
  const { code, stderr } = await psetgen(course, ["exam", "final", "--copies", "1"]);
  expect(code, stderr).toBe(0);
  for (const file of ["exams.pdf", "keys.pdf"])
    expectAllText((await pagesOf(course, "out/final", file)).join("").replace(/\s/g, "").toLowerCase());
});
