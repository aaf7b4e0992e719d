import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCourseStyles } from "../../src/course/styles.ts";
import { MemoryFileSystem } from "../../src/files/memory-file-system.ts";
import { folderWith, ROOT } from "../support/cli.ts";
import { accessibilityProblems, build, serve, visit } from "../support/site.ts";

function stylesOf(css: string) {
  const fs = new MemoryFileSystem({
    "/c/content/site.css": css,
    "/c/content/our crést.png": "crest",
    "/c/content/fonts/a.woff2": "font",
    "/c/content/fonts/all.css": '@import "../site.css";b{src:url(a.woff2?v=2)}',
    "/c/content/exams/final.md": "secret",
    "/c/scan.png": "secret",
  });
  try {
    return readCourseStyles({ fs, root: "/c" }, "site", (_, path) => path);
  } catch (error) {
    return String(error);
  }
}

test.each([
  ['\ufeff@charset "utf-8";\r\na{b:URL( "Our%20Cre\u0301st.PNG" )}', 'a{b:url("content/our crést.png")}'],
  [
    "a{b:url(fonts\\a.woff2) url('/fonts/a.woff2')}",
    `a{b:${'url("content/fonts/a.woff2") '.repeat(2).trim()}}`,
  ],
  ['a{b:image-set("our crést.png" 2x)}', 'a{b:image-set(url("content/our crést.png") 2x)}'],
  ["@import url(fonts/all.css) print;", '@media  print{b{src:url("content/fonts/a.woff2")}}'],
  [
    '/* url(no.png) */a{content:"url(no.png)</style>";b:url(#x)}',
    'a{content:"url(no.png)<\\/style>";b:url(#x)}',
  ],
  [
    "\n\na{b:url(our crest.png)}",
    'site.css:3: names "our crest.png", which is not in content/\n  Did you mean',
  ],
  ["a{b:url(../scan.png)}", "which is not in content/"],
  ["a{b:url(exams/final.md)}", "neither a picture nor a font"],
  ['@import "exams/final.md";', "no .css file"],
  ["@import url(https://example.org/css?family=A:wght@400;700);", "load nothing from other sites"],
])("the style sheet %j", (css, expected) => {
  expect(stylesOf(css)).toContain(expected);
});

test("a course's styles are on its pages, offline and in the dark too, and on the versions that it prints", async () => {
  const font = "node_modules/@fontsource/source-serif-4/files/source-serif-4-latin-900-normal.woff2";
  const course = folderWith({
    "exercises/word.md": "---\nanswers:\n  x: { type: text, value: yes }\n---\nSay it. [[x]]\n",
    "content/sets/week.md": "---\ntitle: Week\nexercises: [word]\n---\n",
    "content/fonts/school.woff2": readFileSync(join(ROOT, font)),
    "content/site.css": ":root { --accent: #8a1538; --paper: #fff8ee }",
    "content/paper.css": `@font-face { font-family: School; src: url(fonts/school.woff2) }
      :root { --paper-accent: #006400; --paper-heading-font: School }`,
  });
  const site = await serve(await build(course));
  const page = await visit(`${site.url}en/sets/week/`);
  const styleOf = (selector: string, name: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, name) => getComputedStyle(element)[name], name);
  await page.waitForFunction("navigator.serviceWorker.controller");
  site.close();
  await page.reload();
  await page.locator(".problem").waitFor();
  expect(await styleOf("#check-all", "backgroundColor")).toBe("rgb(138, 21, 56)");

  await page.emulateMedia({ colorScheme: "dark" });
  expect(await styleOf("body", "backgroundColor")).toMatch(/^oklch\(0\.21 /);
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.evaluate("window.print = () => {}");
  await page.click("#print-button");
  await page.click("#print [value=print]");
  await page.locator("#papers [name=print]:focus").waitFor();
  expect(await styleOf(".paper h1", "color")).toBe("rgb(0, 100, 0)");
  expect(await page.evaluate("[...document.fonts].find((font) => font.family === 'School').status")).toBe(
    "loaded",
  );
});
