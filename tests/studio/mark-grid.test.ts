// The grid of short answers: typed ones in hand-ins, and handwritten ones on a class that a release scanned.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { rowsIn } from "../marking/course.ts";
import { folderWith, psetgen, ROOT } from "../support/cli.ts";
import { callMark, openReview, startReview } from "../support/review.ts";
import { expectSound } from "../support/studio.ts";

const GLANCE = 700;

async function gridOf(url: string) {
  const page = await openReview(url);
  const look = async () => {
    await page.getByRole("button", { name: /Accept [1-9]/ }).waitFor();
    await page.waitForTimeout(GLANCE);
  };
  const ids = () => page.locator(".mark-grid li").evaluateAll((all) => all.map(({ dataset }) => dataset.id));
  return Object.assign(page, { look, ids });
}

test("a class's typed answers take a few presses, and only those that were in view are marked", async () => {
  const course = folderWith({
    "exercises/half.md": "---\nanswers:\n  x: { type: number, value: 21 }\n---\nHalve 42. [[x]]\n",
    "content/sets/drill.md": "---\nexercises: [half]\n---\n",
  });
  // The exercise has changed since, so each answer that is not the key waits.
  const handIns = Array.from({ length: 50 }, (_, index) => {
    const role = { school: "", field: "", teacher: "", class: "", id: `s${index}` };
    const questions = [
      { exercise: "half", repeat: 1, version: "old", lang: "en", typed: { x: `${100 + index}` } },
    ];
    const handIn = {
      psetgen: "hand-in",
      version: 1,
      set: "drill",
      role,
      time: "2027-01-01T00:00:00Z",
      questions,
    };
    return [`${index}.json`, JSON.stringify(handIn)];
  });
  const inbox = folderWith(Object.fromEntries(handIns));
  const { url } = await startReview(course, ["drill", inbox]);
  const entries = async () => (await callMark(url, "overview", "set/drill", "half 1 x")).entries;
  const idsOf = async (wanted: string) =>
    (await entries()).filter(({ state }) => state === wanted).map(({ id }) => id);
  const page = await gridOf(url);

  await page.keys("b");
  await page.look();
  const first = await page.ids();
  expect(first.length).toBeGreaterThan(15);
  expect(await page.locator(".mark-tile-key annotation").first().textContent()).toBe("21");
  const wrong = await page.locator(".mark-tile bdi").nth(1).innerText();
  await page.locator(".mark-tile").nth(1).click();
  await page.keys("d", "d");
  await expectSound(page);
  // The second press comes before anyone could have read the next screenful.
  await page.evaluate(() => {
    for (const key of ["Enter", "Enter"]) document.dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await page.settled();
  expect(await page.text(".mark-said")).toContain("Nothing was saved");
  expect([await idsOf("incorrect"), await idsOf("correct")]).toEqual([[first[1]], first.toSpliced(1, 2)]);
  expect(await page.ids()).not.toContain(first[2]);

  await page.keys("u");
  await page.look();
  expect([(await idsOf("open")).length, await page.ids()]).toEqual([50, first]);
  expect(await page.text(".mark-grid footer button")).toContain("and 1 as wrong");

  // Rows that grow push the last ones out of the window.
  await page.keys("b");
  await page.addStyleTag({ content: ".mark-tile { min-height: 200px }" });
  await page.keys("b");
  await page.look();
  const inView = await page.locator(".mark-grid li").evaluateAll((all) => {
    const { bottom } = document.querySelector(".mark-grid-area").getBoundingClientRect();
    return all
      .filter((each) => each.getBoundingClientRect().bottom <= bottom)
      .map(({ dataset }) => dataset.id);
  });
  expect(inView.length).toBeLessThan(first.length);
  await page.keys("d", "Enter");
  expect(await idsOf("correct")).toEqual(inView.toSpliced(1, 1));

  await page.reload();
  await page.settled();
  await page.keys("b");
  for (let presses = 0; presses < 3 && (await idsOf("open")).length > 0; presses++) {
    await page.look();
    await page.keys("Enter");
  }
  expect(await page.text(".mark-work")).toContain("Nothing waits for you");
  await psetgen(course, ["grade", "drill", inbox]);
  const rows = Object.values(rowsIn(join(course, "out/drill-grades/grades.csv")));
  expect(rows.filter(({ total }) => total !== "1").map(({ id, total }) => [id, total])).toEqual([
    [`s${Number(wrong) - 100}`, "0"],
  ]);
});

test("a scan that does not load is not marked, and what may follow from a slip cannot be called wrong", async () => {
  const course = folderWith();
  cpSync(join(ROOT, "tests/fixtures/marking-course"), course, { recursive: true });
  const outside = folderWith();
  cpSync(join(ROOT, "tests/fixtures/release-2/review/stored"), outside, { recursive: true });
  rmSync(join(outside, "quiz-marks"), { recursive: true });
  const pages = join(outside, "quiz-scans/pages");
  const image = await sharp({ create: { width: 210, height: 297, channels: 3, background: "white" } })
    .jpeg()
    .toBuffer();
  for (const name of readdirSync(pages)) {
    const { reading } = JSON.parse(readFileSync(join(pages, name), "utf8"));
    writeFileSync(join(pages, name.replace(".json", ".jpg")), reading?.id === "2" ? "damaged" : image);
  }
  const { url } = await startReview(course, ["quiz", join(outside, "quiz-scans")]);
  const states = async (queue: string) =>
    (await callMark(url, "overview", "exam/quiz", queue)).entries.map(({ state }) => state).sort();
  const page = await gridOf(`${url}#/mark/exam/quiz/prism%201%20base`);

  await page.keys("b");
  await page.look();
  expect(await page.text(".mark-grid")).toContain("could not be loaded");
  for (const tile of await page.locator(".mark-tile:has(canvas)").all()) await tile.click();
  await page.keys("Enter");
  // One of the three has an extra sheet, where the answer may go on.
  expect(await states("prism 1 base")).toEqual(["incorrect", "incorrect", "open", "open"]);

  await page.keys("]");
  await page.look();
  await page.locator(".mark-tile:has(canvas)").first().click();
  await page.settled();
  expect(await page.text(".mark-said")).toContain("may follow from an earlier slip");
  await expectSound(page);
  await page.keys("Enter");
  expect(await states("prism 1 volume")).toEqual(["correct", "correct", "open", "open"]);
});
