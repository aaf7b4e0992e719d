// A teacher's first exam, from an empty folder to returned papers, with no command but the one that starts the studio.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { pagesOf, rowsOf } from "../exam/support.ts";
import { folderWith } from "../support/cli.ts";
import { pdfOf } from "../support/scans/scanners.ts";
import { handedIn } from "../support/scans/sitting.ts";
import { expectSound, press, startStudio } from "../support/studio.ts";

test("a course is started, and its exam is printed, scanned, marked and handed back", async () => {
  const course = folderWith();
  const page = await (await startStudio(course)).open();
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const follow = (name: string | RegExp) => page.getByRole("link", { name, exact: true }).first().click();
  const dialog = page.getByRole("dialog");

  await page.getByLabel("Title of the course").fill("Year 9");
  await page.getByRole("radio", { name: /^Empty/ }).check();
  await press(page, "Start the course");

  for (const [kind, title] of [
    ["Multiple choice", "Discount"],
    ["Written answer", "Seasons"],
  ]) {
    if (title !== "Discount") await follow("New");
    await press(page, new RegExp(`^${kind}`));
    await dialog.getByLabel("Title").fill(title);
    await press(dialog, "Create");
    await page.getByRole("textbox", { name: "Text of the file" }).getByText(`title: ${title}`).waitFor();
  }

  await follow("Compose");
  await press(page, "New exam");
  await dialog.getByLabel("Title").fill("Quiz");
  await press(dialog, "Create");
  for (const name of ["Discount", "Seasons"]) await page.getByRole("checkbox", { name }).check();
  await see("4 points");

  await follow("Run");
  await follow(/^Quiz/);
  await press(page, "Add a class");
  await page.getByLabel("Or paste it").fill("Ash Sample\nZoë Sample");
  await press(dialog, "Next");
  await page.getByLabel("Name of the class").fill("9B");
  await press(dialog, "Keep these 2 students");
  await press(page, "Make 2 papers");
  await see("Drop the scanned papers here");

  // Ash crosses the right option of his own paper, and Zoë a wrong one of hers.
  const papers = join(course, "out/quiz");
  const keys = Object.fromEntries(rowsOf(papers, "key.csv").map((row) => [row.name, row[1]]));
  const scans = [
    ...(await handedIn(papers, "Zoë Sample", { 1: keys["Zoë Sample"] === "A" ? "B" : "A", 2: "words" })),
    ...(await handedIn(papers, "Ash Sample", { 1: keys["Ash Sample"], 2: "words" })),
  ];
  const buffer = Buffer.from(await pdfOf(scans));
  await page
    .getByRole("region", { name: "Scan", exact: true })
    .locator("input[type=file]")
    .setInputFiles({ name: "scan.pdf", mimeType: "application/pdf", buffer });
  await see("2 answers wait for you.");

  await follow("Mark what waits");
  for (let student = 0; student < 2; student++) {
    await page.waitForSelector(".mark:not([aria-busy]) .mark-queues li");
    await page.keyboard.press("f");
  }
  await follow("See the results");
  await see("Every answer has its points.");
  const rows = page.getByRole("table", { name: "Students" }).locator("tbody tr");
  expect(await rows.allTextContents()).toEqual(["Ash Sample 4/ 413", "Zoë Sample 3/ 403"]);

  await press(page, "Make the marked papers");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download all as a zip")]);
  const totals = [];
  for (const pdf of Object.values(unzipSync(readFileSync(await download.path())))) {
    const file = join(folderWith(), "paper.pdf");
    writeFileSync(file, pdf);
    totals.push(/(\S+) Sample.*Total (\d) /s.exec((await pagesOf(file))[0])?.slice(1));
  }
  expect(totals).toEqual([
    ["Ash", "4"],
    ["Zoë", "3"],
  ]);
  await see("Handed back");
  await expectSound(page);
}, 300_000);
