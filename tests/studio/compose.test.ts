import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/cli.ts";
import { expectSound, press, startStudio } from "../support/studio.ts";

const exercise = (title: string, more = "") =>
  `---\ntitle: ${title}\ntags: [sums]\n${more}answers:\n  x: { type: number, value: 1 }\n---\n\n${title}: [[x]]\n`;
const course = folderWith({
  "exercises/one.md": exercise("One"),
  "exercises/two.md": exercise("Two"),
  "exercises/three.md": exercise("Three", "visibility: private\n"),
  "content/sets/week.md":
    "---\n# Spring\ntitle:  Week\nprintVersions: no\nexercises:\n- one # easy\n---\n\nDo it.\n",
  "records/old/secret.json": "{}",
});
const textOf = (name: string) => readFileSync(join(course, `content/${name}.md`), "utf8");
const saved = (name: string) => expect.poll(() => textOf(name), { timeout: 15_000 });
let studio: Awaited<ReturnType<typeof startStudio>>;
let page: Awaited<ReturnType<typeof studio.open>>;
beforeAll(async () => {
  studio = await startStudio(course);
  page = await studio.open("#/compose");
  page.setDefaultTimeout(30_000);
});
const row = (name: string) => page.getByRole("group", { name, exact: true });

test("a teacher builds an exam, and sees its paper", async () => {
  await press(page, "New exam");
  await page.getByLabel("Title").fill("Quiz: 1");
  await press(page, "Create");
  await page.getByRole("checkbox", { name: "One" }).check();
  await page.getByRole("checkbox", { name: "Two" }).check();
  await row("Two").getByLabel("Points").pressSequentially("2,5");
  await press(page, "Pick by tag");
  await press(page, "sums (3)");
  await press(page, "Add");
  await row("Pick 1 from sums").getByLabel("Points").fill("4");
  await press(page, "Add a section");
  await page.keyboard.type("Part A");
  await page.getByRole("button", { name: "Move Part A", exact: true }).press("Home");
  await page
    .getByRole("button", { name: "Move Two", exact: true })
    .dragTo(row("One"), { targetPosition: { x: 9, y: 2 } });
  await row("One").getByLabel("Working space").selectOption("4 cm, squared");
  await press(page, "Remove Two");
  await press(page, "Undo");
  await saved("exams/quiz-1").toBe(`---
title: 'Quiz: 1'
scan: true
exercises:
  - { section: Part A }
  - { id: two, points: 2.5 }
  - { id: one, space: 4cm grid }
  - { pick: 1, from: sums, points: 4 }
---
`);
  await page.getByText("1 page · 7.5 points").waitFor();
  const shown = page.locator(".compose-pages:not(.stale) .compose-page:not(.stale) img");
  const paper = await shown.getAttribute("src");
  await press(page, "Key");
  expect(await shown.getAttribute("src")).not.toBe(paper);
  expect(["out", "records/quiz-1"].filter((folder) => existsSync(join(course, folder)))).toEqual([]);
  await expectSound(page);

  writeFiles(course, { "records/quiz-1/printings/first/key.csv": "" });
  writeFiles(course, { "content/exams/quiz-1.md": textOf("exams/quiz-1").replace("id: one", "id: gone") });
  await row("gone").getByText("There is no such exercise.").waitFor();
  await page.getByText("This has been printed.").waitFor();
  await page.getByText("Out of date").waitFor();
  writeFiles(course, { "content/exams/quiz-1.md": "---\nexercises: [one\n---\n" });
  await page.getByText("This file needs the text editor").waitFor();
  await press(page, "Undo");
  await row("gone").waitFor();
});

test("a set keeps its comments through its settings, a rename, a copy and the bin", async () => {
  await page.getByRole("link", { name: "All sets and exams" }).click();
  await page.getByRole("link", { name: "Week" }).click();
  expect(await page.getByRole("checkbox", { name: "Three" }).isDisabled()).toBe(true);
  await press(page, "Title and settings");
  await page.getByLabel("Due date", { exact: true }).fill("2031-02-01");
  await page.getByLabel("Time").fill("18:00");
  await page.getByRole("textbox", { name: "Instructions" }).fill("Do it\n\nwell.");
  const edited =
    "---\n# Spring\ntitle:  Week\nprintVersions: no\ndue: 2031-02-01 18:00\nexercises:\n- one # easy\n---\n\nDo it\n\nwell.\n";
  await saved("sets/week").toBe(edited);
  await expectSound(page);

  await page.getByRole("link", { name: "All sets and exams" }).click();
  await press(page, "Rename Week");
  await page.getByLabel("Short name").fill("Old");
  await page.keyboard.press("Enter");
  await page.getByText("belongs to another set or exam, or to its papers and marks").waitFor();
  await page.getByLabel("Short name").fill("first");
  await page.keyboard.press("Enter");
  await page.getByText("Week was renamed.").waitFor();
  expect(textOf("sets/first")).toBe(edited.replace("exercises:", "formerly: week\n$&"));
  expect((await studio.call("compose", "duplicate", "set", "first", "Week")).result).toBe("week-2");
  expect(textOf("sets/week-2")).not.toContain("formerly");
  await press(page, "Undo");
  await saved("sets/week").toBe(edited);

  await press(page.locator('li:has([href="#/compose/set/week"])'), "Delete Week");
  await page.getByText("Week was moved to the bin.").waitFor();
  expect(existsSync(join(course, "content/sets/week.md"))).toBe(false);
  await press(page, "Undo");
  await saved("sets/week").toBe(edited);
  await expectSound(page);
});
