import { cpSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { extractText } from "unpdf";
import { beforeAll, expect, test } from "vitest";
import { findExercise, loadCourse } from "../../src/course/course.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { rowsIn } from "../marking/course.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../support/cli.ts";
import { callMark, openReview, startReview } from "../support/review.ts";
import { expectSound, startStudio } from "../support/studio.ts";

const course = folderWith();
const ESSAY = '<img src=x onerror="throw 1"> $x$';
const grade = (...flags: string[]) => psetgen(course, ["grade", "essays", "inbox", ...flags]);
const grades = () => Object.values(rowsIn(join(course, "out/essays-grades/grades.csv")));
const OVERVIEW = JSON.stringify({ folder: "mark", name: "overview", args: ["set/essays", ""] });
let url = "";

beforeAll(async () => {
  cpSync(join(ROOT, "tests/fixtures/marking-course"), course, { recursive: true });
  const version = versionOf(findExercise(await loadCourse(disk, course), "scaling"));
  for (const id of ["ash", "birch"]) {
    const role = { school: "", field: "", teacher: "", class: "", id };
    const questions = [{ exercise: "scaling", repeat: 1, version, lang: "en", typed: { why: ESSAY } }];
    const handIn = {
      psetgen: "hand-in",
      version: 1,
      set: "essays",
      role,
      time: "2027-01-01T00:00:00Z",
      questions,
    };
    writeFiles(course, { [`inbox/${id}.json`]: JSON.stringify(handIn) });
  }
  await grade();
  ({ url } = await startReview(course, ["essays", "--marker", "first"]));
});

function statusOf(path: string, headers: Record<string, string>, body?: string) {
  return new Promise((resolve) =>
    request(new URL(path, url), { method: body ? "POST" : "GET", headers }, (response) =>
      resolve(response.resume().statusCode),
    ).end(body),
  );
}

test("without the secret in its address, nothing can be read or saved", async () => {
  const guess = `/${"0".repeat(32)}/`;
  const reads = ["/", "/scan", `${guess}scan`].map((path) => statusOf(path, {}));
  const calls = ["/call", `${guess}call`].map((path) => statusOf(path, {}, OVERVIEW));
  expect(await Promise.all([...reads, ...calls])).toEqual(Array(5).fill(403));
  expect(await statusOf(url.slice(0, -1), {})).toBe(302);
});

test("the server answers only its own page", async () => {
  const { origin, port } = new URL(url);
  expect(origin).toContain("127.0.0.1");
  expect([
    await statusOf("call", { host: `localhost:${port}` }, OVERVIEW),
    await statusOf("call", { origin }, OVERVIEW),
    await statusOf("call", { host: `example.org:${port}` }, OVERVIEW),
    await statusOf("call", { "sec-fetch-site": "same-site" }, OVERVIEW),
    await statusOf("call", { origin: "http://example.org" }, OVERVIEW),
    await statusOf("call", { origin: "null" }, OVERVIEW),
    await statusOf("scan?work=set/essays&key=../../content/course.yaml", {}),
  ]).toEqual([200, 200, 403, 403, 403, 403, 404]);
  await expect(callMark(url, "decide", "set/essays", [{ kind: "mark" }])).rejects.toThrow("cannot be saved");
  await expect(callMark(url, "overview", "set/..", "")).rejects.toThrow("has no set");
});

test("an essay stays text, and two tabs that disagree lose neither mark", async () => {
  const [first, second] = [await openReview(url), await openReview(url)];
  expect(await first.text(".mark-typed")).toBe(ESSAY);
  // While a field is being typed in, a tab stays as it is.
  await second.keys("p", "1");
  await first.keys("f", "h");
  await second.keys("Enter");
  expect(await second.text(".mark-verdict")).toContain("first gave 3, first gave 1");
  expect((await grade()).stdout).toMatch(/Markers disagree: \w+ \(1 \(first gave 3, first gave 1\)\)/);
  await second.getByRole("button", { name: /Keep.*1 of 3/ }).click();
  await second.keys("u");
  expect(await second.text(".mark-verdict")).toContain("disagree");
  await second.keys("2");
  await grade("--return");
  const pdf = readFileSync(join(course, "out/essays-grades/returned/ash.pdf"));
  const [returned] = (await extractText(new Uint8Array(pdf))).text;
  expect(returned).toContain(ESSAY);
  expect(returned).not.toContain("three lengths");
  expect(
    grades()
      .map(({ total, notes }) => total + notes)
      .sort(),
  ).toEqual(["1.5", "2"]);
  expect([...first.errors, ...second.errors]).toEqual([]);
});

test("a decimal goes to one student, and a button gives what it says", async () => {
  const page = await openReview(url);
  const shown = async () => (await page.text(".mark-verdict p:first-child span")).replace(" of 3", "");
  await page.keys("ArrowRight");
  const second = await shown();
  await page.keys("ArrowLeft", "1.2", "Enter");
  expect(await shown()).toBe(second);
  await page.keys("0,75", "Enter", "ArrowLeft");
  expect(await shown()).toBe("0.75");
  await page.keys("ArrowLeft");
  expect(await shown()).toBe("1.2");
  await page.keys("c", "Untidy", "Tab", "-1", "Enter");
  expect(await shown()).toBe("0.2");
  await page.keys("f", "ArrowLeft");
  expect(await shown()).toBe("3");
  await page.keys("1/2", "Enter");
  expect([await shown(), await page.text(".mark-said")]).toEqual(["3", "Give a number from 0 to 3."]);
  expect(page.errors).toEqual([]);
});

test("a press makes no screen load again, and the list and a plain studio know the work", async () => {
  const revision = async () =>
    (await (await fetch(`${url}call`, { method: "POST", body: OVERVIEW })).json()).revision;
  const page = await openReview(url);
  const before = await revision();
  await page.keys("x");
  expect(await revision()).toBe(before);
  await page.getByRole("link", { name: "All work" }).click();
  await page.getByRole("link", { name: /In your own words.*2 students.*1 waits for you/ }).click();
  await page.settled();
  expect(await revision()).toBeGreaterThan(before);
  await page.keys("?");
  await expectSound(page);

  await page.goto(`${url}#/mark/exam/quiz`);
  await page.getByRole("heading", { name: "No work has come back yet" }).waitFor();
  await page.goto(`${url}#/mark/set/essays`);
  await page.settled();
  await page.keys("u");
  expect(await page.text(".mark-header")).toContain("Nothing waits");
  const studio = await startStudio(course);
  expect(await callMark(studio.url, "count", "set/essays")).toEqual({ open: 0, total: 2, students: 2 });
});
