import { appendFileSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { extractText } from "unpdf";
import { beforeAll, expect, test } from "vitest";
import { findExercise, loadCourse } from "../../src/course/course.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { Journal } from "../../src/marking/journal/journal.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../support/cli.ts";
import { openReview, startReview } from "../support/review.ts";
import { rowsIn } from "./course.ts";

const course = folderWith();
const ESSAY = '<img src=x onerror="throw 1"> $x$';
const grade = (...flags: string[]) => psetgen(course, ["grade", "essays", "inbox", ...flags]);
const grades = () => Object.values(rowsIn(join(course, "out/essays-grades/grades.csv")));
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
  const json = { "content-type": "application/json" };
  const guess = `/${"0".repeat(32)}/`;
  const reads = ["/", "/overview", "/view", `${guess}overview`].map((path) => statusOf(path, {}));
  expect(await Promise.all([...reads, statusOf("/decisions", json, "[]")])).toEqual(Array(5).fill(403));
  expect(await statusOf(url.slice(0, -1), {})).toBe(302);
});

test("the server answers only its own page", async () => {
  const json = { "content-type": "application/json" };
  const { origin, port } = new URL(url);
  expect(origin).toContain("127.0.0.1");
  expect([
    await statusOf("overview", { host: `localhost:${port}` }),
    await statusOf("decisions", { ...json, origin }, "[]"),
    await statusOf("overview", { host: `example.org:${port}` }),
    await statusOf("overview", { "sec-fetch-site": "same-site" }),
    await statusOf("decisions", { ...json, origin: "http://example.org" }, "[]"),
    await statusOf("decisions", { ...json, origin: "null" }, "[]"),
    await statusOf("decisions", { "content-type": "text/plain" }, "[]"),
    await statusOf("decisions", json, '[{"kind":"mark"}]'),
    await statusOf("scans/..%2f..%2fcontent%2fcourse.yaml", {}),
  ]).toEqual([200, 200, 403, 403, 403, 403, 400, 400, 404]);
});

test("an essay stays text, and two tabs that disagree lose neither mark", async () => {
  const [first, second] = [await openReview(url), await openReview(url)];
  expect(await first.text("#stage .handed")).toBe(ESSAY);
  // While a field is being typed in, a tab stays as it is.
  await second.keys("p", "1");
  await first.keys("f", "h");
  await second.keys("Enter");
  expect(await second.text(".standing")).toContain("first gave 3, first gave 1");
  expect((await grade()).stdout).toMatch(/Markers disagree: \w+ \(1 \(first gave 3, first gave 1\)\)/);
  await second.getByRole("button", { name: /Keep.*1 of 3/ }).click();
  await second.keys("u");
  expect(await second.text(".standing")).toContain("disagree");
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
  const shown = async () => (await page.text(".standing p:first-child span")).replace(" of 3", "");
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
  expect([await shown(), await page.text("#said")]).toEqual(["3", "Give a number from 0 to 3."]);
  expect(page.errors).toEqual([]);
});

test("markers' files merge in any order, and a line that a crash cut off costs nothing", () => {
  const [here, there] = [folderWith(), folderWith()];
  const name = (id: string, about: string, value: string, replaces: string[] = []) =>
    ({ id, kind: "name", about, value: { student: value }, replaces }) as const;
  const [first, second] = [new Journal(disk, here), new Journal(disk, there)];
  for (const change of [name("a", "1", "Ash"), name("b", "2", "Birch"), name("c", "3", "Cedar")])
    first.add([change], "zed");
  for (const change of [name("d", "1", "Ash"), name("e", "2", "Elm"), name("f", "3", "Fir", ["c"])])
    second.add([change], "abe");
  const file = readdirSync(there).find((name) => name.endsWith(".jsonl"));
  appendFileSync(join(there, file), '{"id":"g","kind":"na');
  const mailed = `\ufeff${readFileSync(join(there, file), "utf8").replaceAll("\n", "\r\n")}`;
  writeFiles(here, { [`from abe/${file}`]: mailed, "the same again.jsonl": mailed });
  const merged = new Journal(disk, here);
  expect(["1", "2", "3"].map((about) => merged.agreed("name", about)?.student)).toEqual([
    "Ash",
    undefined,
    "Fir",
  ]);
  expect(merged.standing("name", "2").decisions.map(({ marker }) => marker)).toEqual(["abe", "zed"]);
  expect(merged.faults).toEqual([]);
  writeFiles(here, { "newer.jsonl": '{"psetgen":"marks","version":3,"marker":"x"}\n' });
  expect(String(new Journal(disk, here).faults)).toContain("newer psetgen");
});
