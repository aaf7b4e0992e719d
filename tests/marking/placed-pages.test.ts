// A class that the second release scanned and reviewed, and what moving its pages does to its marks.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { History } from "../../src/studio/mark/history.ts";
import { folderWith, psetgen, ROOT } from "../support/cli.ts";
import { callMark, startReview } from "../support/review.ts";
import { rowsIn } from "./course.ts";

const RELEASED = join(ROOT, "tests/fixtures/release-2/review");
const course = folderWith();
const pages = join(course, "out/quiz-scans/pages");
const grade = (...flags) =>
  psetgen(course, ["grade", "quiz", "out/quiz-scans", "--roster", "class.csv", ...flags]);
const grades = () => rowsIn(join(course, "out/quiz-grades/grades.csv"));
const released = rowsIn(join(RELEASED, "grades.csv"));

let url = "";
const call = (name, ...args) => callMark(url, name, "exam/quiz", ...args);
const history = new History((changes) => call("decide", changes));
const viewsOf = async (queue) =>
  Promise.all((await call("overview", queue)).entries.map(({ id }) => call("view", queue, id, true)));
const openPages = async () =>
  (await call("overview", "pages")).entries.filter(({ state }) => state === "open").map(({ id }) => id);

/** By its number in the stack. */
async function place(number: number, value) {
  const scans = (await viewsOf("pages")).flatMap((view) => view.scans);
  const { key, standing } = scans.find((scan) => scan.key.endsWith(`-${number}`));
  await history.decide([{ kind: "page", about: key, value, before: standing }], {});
}

async function essays() {
  const views = await viewsOf("scaling 1 why");
  return Object.fromEntries(
    views.map(({ who, mark: { verdict, points, again } }) => [
      /10\d/.exec(who)[0],
      [verdict === "unchecked" ? "waits" : points, again].filter(Boolean).join(": "),
    ]),
  );
}

beforeAll(async () => {
  cpSync(join(ROOT, "tests/fixtures/marking-course"), course, { recursive: true });
  cpSync(join(RELEASED, "class.csv"), join(course, "class.csv"));
  cpSync(join(RELEASED, "stored"), join(course, "out"), { recursive: true });
  const create = { width: 21, height: 30, channels: 3, background: "white" };
  const image = await sharp({ create }).jpeg().toBuffer();
  for (const name of readdirSync(pages)) writeFileSync(join(pages, name.replace(".json", ".jpg")), image);
});

test("the release's marks, names and placed pages give the same grades", async () => {
  const { code, stderr } = await grade();
  expect(code, stderr).toBe(0);
  expect(grades()).toEqual(released);
  ({ url } = await startReview(course, ["quiz", "--roster", "class.csv"]));
  expect((await call("overview", "")).queues.map(({ open }) => open)).toEqual([0, 0, 0, 0, 0, 0]);
});

test("its comments carry no points of their own making", async () => {
  const [comment] = (await call("overview", "scaling 1 why")).comments;
  await history.decide([{ kind: "comment", about: comment.id, value: null, before: comment }], {});
  expect(await essays()).toEqual({ 100: "waits", 101: "3", 102: "waits", 103: "waits" });
  await history.undo();
});

test("a mark waits once its page has gone to another student, and a late sheet asks for another look", async () => {
  await place(3, { as: "extra", id: "2" });
  expect(await essays()).toEqual({
    100: "waits: it was marked with a page that is no longer in this paper",
    101: "3: an extra sheet has come since it was marked",
    102: "1.5",
    103: "1.5",
  });
  await history.undo();
  await place(6, { as: "page", id: "3", page: 2, student: "dogwood sample" });
  await place(8, { as: "page", id: "3", page: 2, student: "102" });
  const waits = expect.stringMatching(/^waits/);
  expect(await essays()).toEqual({ 100: "1.5", 101: "3", 102: waits, 103: waits });
  expect(await viewsOf("scaling 1 why")).toHaveLength(4);
  await history.undo();
  await history.undo();
  expect(await essays()).toEqual({ 100: "1.5", 101: "3", 102: "1.5", 103: "1.5" });
});

test("a photocopy is held back until each page has its writer", async () => {
  await place(8, { as: "discarded" });
  expect(await openPages()).toEqual(["2 3"]);
  await place(8, { as: "page", id: "3", page: 2, student: "Dogwod" });
  expect((await call("view", "pages", "2 3", false)).warnings.join()).toContain(
    "not one student on the class list",
  );
  expect(await openPages()).toContain("2 3");
  await place(8, null);
  expect((await grade("--return")).stderr).toContain("two students may have had the paper: 102.");
  expect(readdirSync(join(course, "out/quiz-grades/returned"))).not.toContain("102.pdf");
  await place(8, { as: "page", id: "3", page: 2, student: "103" });
  expect(await openPages()).toEqual([]);
});

test("points typed into points.csv lapse with their page too", async () => {
  await place(3, { as: "extra", id: "3", student: "103" });
  const { id, standing } = (await viewsOf("scaling 1 why")).find(({ who }) => who.includes("103"));
  await history.decide([{ kind: "mark", about: id, value: null, before: standing }], {});
  const sheet = join(course, "out/quiz-grades/points.csv");
  rmSync(sheet, { force: true });
  await grade();
  writeFileSync(
    sheet,
    readFileSync(sheet, "utf8").replace(/^(103,"Sample, Dogwood",3,)/m, (start) => `${start}2.5`),
  );
  await grade();
  expect(grades()[103]["3. scaling"]).toBe("2.5");
  await history.undo();
  await history.undo();
  expect((await grade()).stderr).toContain("not used, as 103 no longer has this answer");
  expect(grades()).toEqual(released);
});

test("placed pages outlast the scans' folder", async () => {
  for (const name of readdirSync(pages).filter((each) => each.endsWith(".json"))) {
    const { placing: _, ...asScanned } = JSON.parse(readFileSync(join(pages, name), "utf8"));
    writeFileSync(join(pages, name), JSON.stringify(asScanned));
  }
  await grade();
  expect(grades()).toEqual(released);
});
