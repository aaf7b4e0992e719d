import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { pagesOf } from "../exam/support.ts";
import { folderWith, writeFiles } from "../support/cli.ts";
import { expectSound, press, startStudio } from "../support/studio.ts";

const exercise = (text: string, key: number) =>
  `---\nanswers: { x: { type: number, value: ${key} } }\n---\n${text} [[x]]\n`;
const course = folderWith({
  "exercises/sum.md": exercise("What is 2 + 3?", 6),
  "content/exams/quiz.md": "---\ntitle: Quiz # short\nexercises: [sum]\n---\n",
  "content/sets/draft.md": "---\nexercises: [missing]\n---\n",
  "classes/9B.csv": "id,name\n1,Ada King\n2,Bo Li\n",
});
const textOf = (file: string) => readFileSync(join(course, file), "utf8");
let page: Page;
beforeAll(async () => {
  page = await (await startStudio(course)).open("#/run");
});

const shown = (text: string | RegExp) => page.getByText(text).first().waitFor();
const printing = (name: string) => page.getByRole("region", { name, exact: true });

async function downloaded(scope, name: string) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    scope.getByRole("link", { name, exact: true }).click(),
  ]);
  return (await pagesOf(await file.path())).join("\n");
}

/** Presses a button that makes papers, and waits until they are ready. */
async function make(scope, name: string) {
  await press(scope, name);
  await shown(/(is|are) ready\./);
}

test("a class gets its papers, after the offer to switch scanning on", async () => {
  await shown("Not ready");
  await expectSound(page);
  await page.getByRole("link", { name: /Quiz/ }).click();
  await press(page, "Switch scanning on");
  await shown("Ready for scanning.");
  expect(textOf("content/exams/quiz.md")).toBe(
    "---\ntitle: Quiz # short\nscan: true\nexercises: [sum]\n---\n",
  );
  await expectSound(page);
  await make(page, "Make 2 papers");
  await page.reload();
  await shown("2 papers · for scanning");
  await press(page, "Dismiss");
  rmSync(join(course, "out"), { recursive: true });
  expect(await downloaded(printing("9B"), "Papers")).toMatch(/Ada King.*Bo Li/s);
});

test("a late student joins the class, and a make-up is for those who are ticked", async () => {
  await press(page, "Add a late student");
  await page.getByLabel("Name").fill("Cy Young");
  await page.getByLabel(/^ID/).fill("2");
  await press(page, "Make the paper");
  await shown("Bo Li has a paper already");
  await page.getByLabel(/^ID/).fill("3");
  await make(page, "Make the paper");
  expect(await downloaded(page, "Paper")).toContain("Cy Young");
  expect(textOf("classes/9B.csv")).toContain("3,Cy Young");
  await press(page, "Dismiss");

  await press(page, "Print a make-up");
  await page.getByLabel("Bo Li").check();
  await expectSound(page);
  await make(page, "Make 1 paper");
  await press(page, "Dismiss");
  const papers = await downloaded(printing("Make-up"), "Papers");
  expect([papers.includes("Bo Li"), papers.includes("Ada")]).toEqual([true, false]);
});

test("an edit after printing is told, and its cure keeps the old papers", async () => {
  const own = printing("9B");
  writeFiles(course, { "exercises/sum.md": exercise("What is 2 + 3?", 5) });
  await own.getByText("their keys have the old answers").waitFor();
  writeFiles(course, { "exercises/sum.md": exercise("What is 1 + 4?", 5) });
  await own.getByText("If they are handed out").waitFor();
  await expectSound(page);
  await press(own, "Print again");
  await press(page, "Make 3 papers");
  await make(page, "Replace them, and keep the old ones");
  await own.getByText("1 earlier version").click();
  expect(await downloaded(own.locator("details"), "Papers")).toContain("2 + 3");
  expect(await downloaded(own.locator(".actions"), "Papers")).toContain("1 + 4");
  await expect.poll(() => own.getByText("Changed since").count()).toBe(0);
  await press(page, "Dismiss");
  await make(printing("Make-up"), "Make them again");
  await expect.poll(() => page.getByText("Changed since").count()).toBe(0);
});
